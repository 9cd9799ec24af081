"""The report of a small case, on disk and in a browser."""

import csv
import hashlib
import json
import shlex
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest
from conftest import REPORTS
from markdown_it import MarkdownIt
from pages import Page, link_faults, screen_faults

from cartaudit_report.book import Claim
from cartaudit_report.markup import equations_in
from cartaudit_report.wording import amended, first_wrong_digit

SAMPLE = Path(__file__).with_name("cases") / "sample.md"
HOSTILE = "<img src=x onerror=alert(1)><script>alert(2)</script>"


@pytest.fixture(scope="module")
def site(report, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    report(folder, SAMPLE)
    return folder


def shown_errata(browser):
    return [row.get_attribute("id").removeprefix("sample/")
            for row in browser.find_elements("css selector", ".errata tbody tr")
            if row.is_displayed()]


def test_the_results_follow_the_schema_and_carry_the_files_checksum(site):
    results = json.loads((site / "results.json").read_text())
    schema = json.loads((REPORTS.parent / "schema/audit.schema.json").read_text())
    jsonschema.validate(results, schema)
    digest = hashlib.sha256(SAMPLE.read_bytes()).hexdigest()
    assert results["sources"][0]["sha256"] == digest
    assert digest in Page(site / "provenance.html").text


def test_a_formula_typed_in_a_case_is_said_to_be_one_text(site):
    claims = {c["id"]: c for c in json.loads((site / "results.json").read_text())["claims"]}
    assert claims["pi"]["one_text"] and claims["mine/x"]["one_text"]
    assert not claims["table-1/30/x"]["one_text"]
    assert "One text run in two precisions" in Page(site / "chapter-sample.html").text


def test_the_front_page_warns_of_the_headline(site):
    warnings = Page(site / "index.html").text.split("Do not copy these")[1].split("The chapters")[0]
    assert "12.656" in warnings and "12.566" in warnings and "2.7182" not in warnings


def test_no_link_is_broken(site):
    assert link_faults(site) == []


def test_the_errata_download_with_the_gravest_first(site):
    with open(site / "errata.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert [row["id"] for row in rows] == [
        "area", "circumference", "double-angle", "root", "table-1/30/y", "e"]
    assert (rows[0]["printed"], rows[0]["correct"]) == ("12.656", "12.566")
    assert len(json.loads((site / "errata.json").read_text())["claims"]) == len(rows)
    assert "| 12.656 m² | **12.566** | 0.71% |" in (site / "discrepancies.md").read_text()


def test_a_guess_is_shown_as_one_and_is_kept_out_of_the_portable_findings(site):
    area = json.loads((site / "errata.json").read_text())["claims"][0]
    guess = area["suggestions"][0]["description"]
    for page in ("errata.html", "chapter-sample.html"):
        assert f"A guess, found by search: {guess}" in Page(site / page).text
    assert guess in (site / "errata.csv").read_text()
    assert "found by search" in (site / "report.md").read_text()
    assert "found by search" not in (site / "discrepancies.md").read_text()


def test_a_chapter_quotes_both_sides_source(site):
    text = Page(site / "chapter-sample.html").text
    for side in ("reference", "impl"):
        files = list((REPORTS.parent / side / "src/projections").glob("sinusoidal.*"))
        assert files and all(file.read_text().strip() in text for file in files)


def test_the_gallery_has_the_cases_own_projection_and_those_that_it_uses(site):
    pages = {page.name: Page(page) for page in site.glob("projection-*.html")}
    assert set(pages) == {"projection-sinu.html", "projection-sample-mine.html"}
    assert "error" in pages["projection-sinu.html"].ids


@pytest.mark.parametrize("printed, correct, index", [
    ("1429.949", "1429.494", 5), ("0.5235", "0.5236", 5), ("37°07'", "37°04'", 4),
    ("-0.492", "0.492", 0), ("−0.492", "-0.429", 4), ("9.99", "10.00", 0), ("1.5", "1.5", None)])
def test_the_first_wrong_digit_is_found(printed, correct, index):
    assert first_wrong_digit(printed, correct) == index


@pytest.mark.parametrize("printed, corrected, shown", [
    ("cos((a - b)/2) = c", "cos((a + b)/2) = c",
     ("cos((a <mark>-</mark> b)/2) = c", "cos((a <ins>+</ins> b)/2) = c")),
    ("pi*a*b < c", "pi*a*b^2 < c", ("pi*a*b &lt; c", "pi*a*b<ins>^2</ins> &lt; c")),
    ("cos φ = 0", "k(1) < 2", ("cos φ = 0", "k(1) &lt; 2"))])
def test_a_correction_is_marked_where_it_differs_from_a_like_formula(printed, corrected, shown):
    claim = Claim({"printed": printed, "corrected": {"text": corrected, "holds": True}}, None, 0)
    assert amended(claim) == shown


def test_a_row_of_equations_parts_only_between_them():
    assert equations_in(r"a = 1,\qquad b = 2\quad (3)") == ["a = 1,", r" b = 2\quad (3)"]
    for whole in [r"\left[a,\quad b\right]", r"\text{a,\quad b}", r"a\,\quad b",
                  r"\begin{cases}a,\quad b\end{cases}"]:
        assert equations_in(whole) == [whole]


def test_every_page_opens_cleanly_on_a_phone(site, browser):
    assert [fault for page in site.glob("*.html") for fault in screen_faults(browser, page)] == []


def test_the_errata_can_be_filtered_and_sorted(site, browser):
    browser.set_window_size(1200, 900)
    browser.get((site / "errata.html").as_uri())
    browser.find_element("css selector", "#wrong th[data-order=size] button").click()
    assert shown_errata(browser)[:3] == ["double-angle", "circumference", "area"]
    browser.find_element("css selector", "#wrong th[data-order=size] button").click()
    assert shown_errata(browser)[:3] == ["area", "circumference", "double-angle"]
    browser.find_element("name", "verdict").send_keys("truncated")
    assert shown_errata(browser) == ["e", "table-1/30/y"]
    browser.find_element("name", "words").send_keys("0.5235")
    assert shown_errata(browser) == ["table-1/30/y"]


def test_a_link_unfolds_its_claim_and_the_code_unfolds_in_place(site, browser):
    browser.get((site / "chapter-sample.html").as_uri() + "#sample/table-1/60/x")
    command = browser.find_element("css selector", ":target .command").text
    assert shlex.split(command) == [
        "cartaudit", "audit", str(SAMPLE), "--only", "sample/table-1/60/x"]
    browser.find_element("css selector", ".twins > summary").click()
    browser.implicitly_wait(30)
    assert browser.find_element("css selector", ".twins .listing").text.startswith("reference/")


def test_a_cases_text_stays_text(report, tmp_path):
    case = tmp_path / "case.md"
    case.write_text(f"""{HOSTILE}

[one](javascript:alert(1)) [two](JAVASCRIPT:x) [three](missing.html) ![four](remote.png) ${HOSTILE}$

```toml
source = {{ title = "{HOSTILE}", citation = "{HOSTILE}" }}
[[claim]]
id = "a"
where = "=1+1"
printed = "4.0"
value = "pi"
unit = "{HOSTILE}"
note = "{HOSTILE} [five](javascript:alert(1))"
cell = ["{HOSTILE}", "{HOSTILE}", "{HOSTILE}"]
expect = "discrepant"
[[claim]]
id = "b"
printed = "{HOSTILE}"
formula = "t = 2*t"
corrected = "t = 1*t"
domain = {{ t = ["1", "2"] }}
expect = "discrepant"
headline = true
[[figure]]
caption = "{HOSTILE}"
alt = '">{HOSTILE}'
map = "+proj=eqc"
coastlines = false
points = [{{ lon = "0", lat = "0", label = "{HOSTILE}\\u0001" }}]
```
""")
    site = tmp_path / "site"
    report(site, case)
    assert link_faults(site) == []
    assert HOSTILE in Page(site / "chapter-case.html").text
    for page in map(Page, site.glob("*.html")):
        assert all("src" in script for script in page.all("script"))
        assert not any("onerror" in attributes for _, attributes in page.tags)
    assert HOSTILE in "".join(ElementTree.parse(site / "figures/case-1.svg").getroot().itertext())
    html = MarkdownIt().enable("table").render((site / "report.md").read_text())
    assert "&lt;script" in html and "<script" not in html and "<img" not in html
    assert ",'=1+1," in (site / "errata.csv").read_text()
