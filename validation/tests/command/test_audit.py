"""The audit as a user's CI meets it: exit statuses, messages and output formats."""

import csv
import io
import json
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import jsonschema
import pytest

SCHEMA = json.loads((Path(__file__).parents[3] / "schema/audit.schema.json").read_text())


def claim(name="pi", printed="3.1416", value="pi", more=""):
    return f"[[claim]]\nid = '{name}'\nprinted = '{printed}'\nvalue = '{value}'\n{more}\n"


@pytest.fixture
def audit(cartaudit, tmp_path):
    def run(text, *arguments, name="case.toml", **expected):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return cartaudit("audit", name, *arguments, **expected)

    return run


def verdicts(done):
    results = json.loads(done.stdout)
    jsonschema.validate(results, SCHEMA)
    return {row["id"]: row["verdict"] for row in results["claims"]}


def test_a_wrong_digit_fails_until_it_is_pinned(audit):
    audit(claim())
    audit(claim(printed="3.1426"), status=1)
    audit(claim(printed="3.1426", more="expect = 'discrepant'"))


@pytest.mark.parametrize("printed, severity", [
    ("3.1416", "none"), ("3.1419", "last-digit"), ("3.0", "last-digit"), ("3.141692", "minor"),
    ("3.1461", "wrong"), ("2", "wrong")])
def test_a_slip_in_the_last_digit_stands_apart(audit, printed, severity):
    done = audit(claim(printed=printed), "--format", "json", status=int(severity != "none"))
    assert json.loads(done.stdout)["claims"][0]["severity"] == severity


def test_a_pin_that_accuses_a_right_number_fails(audit):
    done = audit(claim(more="expect = 'discrepant'"), status=1)
    assert "pinned as discrepant" in done.stdout


@pytest.mark.parametrize("value", ["tan(90deg)", "integral(1/t, t, 0, 1)"])
def test_an_unconverged_value_fails(audit, value):
    done = audit(claim(value=value, more="expect = 'discrepant'"), status=1)
    assert "not converged" in done.stdout


def test_an_empty_selection_fails(audit):
    assert "nothing was checked" in audit(claim(), "--only", "other/*", status=1).stderr
    audit("[source]\nid = 'empty'", status=1)


def test_a_star_crosses_slashes(audit):
    done = audit(claim("a/b/c") + claim("d"), "--only", "*c", "--format", "json")
    assert list(verdicts(done)) == ["a/b/c"]


def test_one_bad_claim_hides_no_other_and_outranks_a_failure(audit):
    text = claim("bad", value="sinn(1)") + claim("zero", value="1/0") + claim("off", "3.3")
    done = audit(text + claim(), "--format", "json", status=2)
    assert verdicts(done) == {"zero": None, "off": "discrepant", "pi": "confirmed"}
    assert "case.toml:4: unknown function 'sinn'; did you mean 'sin'?" in done.stderr
    assert "case.toml:6: claim 'zero': division by zero" in done.stderr


@pytest.mark.parametrize("text, message", [
    ("[let]\na = 'b'\nb = 'a'", "cycle: a -> b -> a"),
    ("[[claim]]\nid = 'a'\nprinted = 3.14\nvalue = 'pi'", ":3: 'printed' must be a string"),
    (claim(more="expcet = 'truncated'"), ":5: unknown key 'expcet'; did you mean 'expect'?"),
    (claim() + claim(), ":6: the id 'pi' is already used"),
    (claim(printed="6,371"), "decimal"),
    ("[[claim]]\nid = “a”", "straight quotes"),
    (claim(value='x("+proj=moll +lat_ts=3", 0, 0)'), "lat_ts"),
    ("[let]\n" + "".join(f"'f{i}(t)' = 'f{i + 1}(t) + f{i + 1}(2*t)'\n" for i in range(60))
     + "'f60(t)' = 't'\n" + claim(value="f0(1)"), "parts"),
    ("a" + ".a" * 100_000 + " = 1", "dots"),
], ids=range(9))
def test_bad_input_is_named_with_its_place(audit, text, message):
    done = audit(text, status=2)
    assert message in done.stderr and done.stderr.startswith("case.toml:")


def test_blocks_merge_and_a_key_twice_is_an_error(audit):
    blocks = ["[let]\na = 'b'\n", claim(value="a"), "[let]\nb = 'pi'\n"]
    text = "".join(f"Prose.\n\n```toml\n{block}```\n" for block in blocks)
    audit(text, name="case.md")
    done = audit(text + "```toml\n[let]\na = '1'\n```\n", name="case.md", status=2)
    assert "case.md:24: 'a' is already defined at case.md:5" in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_case_reads_the_same_however_it_was_saved(audit, encoding):
    text = "```toml\n" + claim(printed="–57°.30", value="–1") + "```\n"
    done = audit(text.replace("\n", "\r\n").encode(encoding), "--format", "json", name="case.md")
    assert verdicts(done) == {"pi": "confirmed"}


@pytest.mark.parametrize("table", [
    "lat,y\n30,0.5000\n60,0.8661\n",
    "Table 1\n\nLAT;Y\r\n30;0,5000\r\n;\r\n60;0,8661\r\n",
    "lat\ty\n30°N\t5.000 × 10^-1\n60°N\t0.866 1\n",
], ids=range(3))
def test_a_table_reads_the_same_however_it_was_typed(audit, table):
    done = audit(table, "--check", "y=sin(lat*deg)", "--format", "json", name="t.csv", status=1)
    assert verdicts(done) == {"1/y": "confirmed", "2/y": "discrepant"}


def test_a_column_cannot_confirm_itself(audit):
    assert "cannot be an input" in audit("y\n1\n", "--check", "y=y", name="t.csv", status=2).stderr


def test_users_text_stays_text_in_csv_and_junit(audit):
    text = claim("=1+1<b>&", "3.3", more='where = "@SUM(1)\\u0001"')
    row = next(csv.DictReader(io.StringIO(audit(text, "--format", "csv", status=1).stdout)))
    assert (row["id"], row["verdict"]) == ("'=1+1<b>&", "discrepant")
    assert row["where"].startswith("'@")

    suites = ElementTree.fromstring(audit(text + claim(), "--format", "junit", status=1).stdout)
    assert (suites.get("tests"), suites.get("failures")) == ("2", "1")
    assert suites.find(".//testcase[failure]").get("name") == "=1+1<b>&"


def test_junit_shows_a_run_that_checked_nothing(audit):
    done = audit(claim(), "--only", "none", "--format", "junit", status=1)
    assert ElementTree.fromstring(done.stdout).get("failures") == "1"


def test_no_result_depends_on_the_jobs(cartaudit):
    one, three = (cartaudit("audit", "--only", "[ly]*", "--format", "json", "--jobs", jobs)
                  for jobs in (1, 3))
    assert json.loads(one.stdout)["claims"] == json.loads(three.stdout)["claims"]
