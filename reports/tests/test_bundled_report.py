"""The report of the bundled cases. The audit is slow, so these tests share one run."""

import json
import re
import subprocess

import jsonschema
import pytest
from conftest import PROGRAM, REPORTS
from pages import Page, link_faults, screen_faults


@pytest.fixture(scope="module")
def site(report, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    report(folder)
    return folder


def test_the_committed_findings_are_those_of_the_cases(site):
    committed = (REPORTS / "discrepancies.md").read_text(encoding="utf-8")
    assert committed == (site / "discrepancies.md").read_text(encoding="utf-8"), (
        "reports/discrepancies.md is stale; rewrite it with: build/bin/cartaudit audit "
        "--report build/report && cp build/report/discrepancies.md reports/")


def test_the_results_follow_the_schema(site):
    schema = json.loads((REPORTS.parent / "schema/audit.schema.json").read_text())
    jsonschema.validate(json.loads((site / "results.json").read_text()), schema)


def test_the_chapters_have_at_least_25_figures(site):
    assert sum(len(Page(page).all("figure")) for page in site.glob("chapter-*.html")) >= 25


def test_every_projection_has_the_same_entry(site):
    listed = subprocess.check_output([PROGRAM, "list", "projections"], encoding="utf-8")
    names = re.findall(r"^  (\w+) ", listed, re.MULTILINE)
    assert "moll" in names
    for name in names:
        page = Page(site / f"projection-{name}.html")
        assert [figure["id"] for figure in page.all("figure")] == [
            "plain", "angular", "area", "error"], name
        assert "reference/src/" in page.text and "impl/src/" in page.text, name


def test_no_link_is_broken(site):
    assert link_faults(site) == []


def test_every_page_opens_cleanly_on_a_phone(site, browser):
    assert [fault for page in site.glob("*.html") for fault in screen_faults(browser, page)] == []
