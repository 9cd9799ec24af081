"""Writing a report loses nothing, whatever goes wrong."""

import errno
import hashlib
import sys
from pathlib import Path

import pytest
from pages import Page, link_faults

from cartaudit_report.chapters import MOST_SHOWN
from cartaudit_report.publish import MANIFEST, ReportError, publish

CLAIM = '[[claim]]\nid = "pi"\nprinted = "3.14"\nvalue = "pi"\n'
WORDS = '[[figure]]\ncaption = "A figure."\nalt = "A figure."\n'
CURVE = 'variable = "t"\nfrom = "0"\nto = "1"\n'


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes()
            for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST}


@pytest.fixture
def case(tmp_path):
    (tmp_path / "case.toml").write_text(CLAIM)
    return tmp_path / "case.toml"


def test_a_new_report_removes_the_old_ones_files_and_no_other(tmp_path):
    publish({"index.html": b"old", "figures/old.svg": b"old", "gone/old.svg": b"old"}, tmp_path)
    (tmp_path / "figures/mine.svg").write_bytes(b"mine")
    publish({"index.html": b"new"}, tmp_path)
    assert contents(tmp_path) == {"index.html": b"new", "figures/mine.svg": b"mine"}
    assert not (tmp_path / "gone").exists()


def test_a_file_that_is_not_ours_is_never_replaced(tmp_path):
    (tmp_path / "index.html").write_bytes(b"mine")
    with pytest.raises(ReportError, match="index.html: this is not part of an earlier report"):
        publish({"errata.html": b"new", "index.html": b"new"}, tmp_path)
    assert contents(tmp_path) == {"index.html": b"mine"}


def test_nothing_outside_the_folder_is_touched(tmp_path):
    site, outside = tmp_path / "site", tmp_path / "outside"
    publish({"kept": b"kept"}, outside)
    publish({}, site)
    (site / "link").symlink_to(outside)
    (site / MANIFEST).write_text(f"../outside/kept\n{outside}/kept\nlink/kept\n")
    publish({"index.html": b"new"}, site)
    with pytest.raises(ReportError):
        publish({"link/new": b"new"}, site)
    assert contents(outside) == {"kept": b"kept"}


def test_a_full_disk_leaves_the_old_report_whole(tmp_path, monkeypatch):
    publish({"a": b"old", "b": b"old"}, tmp_path)
    write = Path.write_bytes

    def write_if_there_is_room(path, content):
        if content == b"too much":
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", write_if_there_is_room)
    with pytest.raises(OSError):
        publish({"a": b"new", "b": b"too much"}, tmp_path)
    assert contents(tmp_path) == {"a": b"old", "b": b"old"}


def test_without_python_or_its_modules_the_audit_runs_and_says_what_to_install(report, case):
    bare = case.with_name("bare-python")
    bare.write_text(f'#!/bin/sh\nexec "{sys.executable}" -I -S "$@"\n')
    bare.chmod(0o755)
    for python, cause in [(bare, "lacks"), (case.with_name("absent"), "cannot be run")]:
        done = report(case.with_name("site"), case, status=2, env={"CARTAUDIT_PYTHON": str(python)})
        assert "confirmed" in done.stdout
        assert cause in done.stderr and "install python3-jinja2" in done.stderr
    assert not case.with_name("site").exists()


def test_without_katex_it_says_what_to_install(report, case):
    done = report(case.with_name("site"), case, status=2, env={"CARTAUDIT_KATEX": str(case.parent)})
    assert "install libjs-katex" in done.stderr


def test_each_bad_figure_is_named_by_its_line_and_hides_nothing_else(report, case):
    faults = {
        'map = "+proj=nonesuch"': "nonesuch",
        'tisot = true\nmap = "+proj=eqc"': "did you mean 'tissot'",
        'graticule = 30\nmap = "+proj=eqc"': "angles are radians",
        'levels = [2, 1]\nmap = "+proj=eqc"': "rising order",
        'curves = [{ y = "sqrt(-1 - t)" }]\n' + CURVE: "has no value",
        'curves = [{ y = "u" }]\n' + CURVE: "'u'",
        'log_y = true\ncurves = [{ y = "-t" }]\n' + CURVE: "nowhere above 0",
        'ranking = ["nothing/*"]': "matches the id of no number",
    }
    text, expected = CLAIM, []
    for keys, message in faults.items():
        text += WORDS
        expected.append((f"case.toml:{text.count(chr(10)) + 1}: ", message))
        text += keys + "\n"
    expected.append((f"case.toml:{text.count(chr(10)) + 1}: ", "no axis can hold"))
    text += WORDS + CURVE + 'curves = [{ y = "1.7e308 * (2*t - 1)" }]\n'
    case.write_text(text + WORDS + 'map = "+proj=eqc"\n')
    lines = report(case.with_name("site"), case, status=2).stderr.splitlines()
    for place, message in expected:
        assert any(place in line and message in line for line in lines), (place, lines)
    assert len(Page(case.with_name("site") / "chapter-case.html").all("figure")) == 1


def test_a_case_with_no_title_takes_its_heading(report, tmp_path):
    (tmp_path / "mine.md").write_text(f"# My maps\n\n```toml\n{CLAIM}```\n")
    report(tmp_path / "site", tmp_path / "mine.md")
    assert "<h1>My maps</h1>" in (tmp_path / "site/chapter-mine.html").read_text()


def test_a_long_table_is_cut_in_the_pages_and_whole_in_the_downloads(report, tmp_path):
    rows = MOST_SHOWN + 5
    table = tmp_path / "long.csv"
    table.write_text("n,twice\n" + "".join(f"{n},{3 * n}.0\n" for n in range(1, rows + 1)))
    report(tmp_path / "site", table, "--check", "twice=2*n", status=1)
    assert link_faults(tmp_path / "site") == []
    chapter = Page(tmp_path / "site/chapter-long.html").text
    assert "5 more claims" in chapter and "--check 'twice=2*n'" in chapter
    assert "twice is held against 2*n" in chapter and "pinned" not in chapter
    assert len((tmp_path / "site/errata.csv").read_text().splitlines()) == 1 + rows
    digest = hashlib.sha256(table.read_bytes()).hexdigest()
    assert digest in Page(tmp_path / "site/provenance.html").text
