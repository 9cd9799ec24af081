"""`grade` and `accuracy`, with libraries whose faults are known because they are written here."""

import json
import shlex
import sys
import xml.etree.ElementTree as ElementTree

import jsonschema
import pytest
from conftest import ROOT

PLATE = "+proj=eqc +R=6371000"
LIBRARY = """
import sys
from math import *
R = 6371000
for line in sys.stdin:
    u, v = map(float, line.split())
    print(*({}))
"""


def library(result="R * radians(u), R * radians(v)"):
    return shlex.join([sys.executable, "-c", LIBRARY.format(result)])


def checked_json(done, command):
    result = json.loads(done.stdout)
    jsonschema.validate(result, json.loads((ROOT / f"schema/{command}.schema.json").read_text()))
    return result


@pytest.fixture
def grade(cartaudit):
    def run(command, *options, projection=PLATE, status=0):
        return checked_json(cartaudit("grade", projection, "--command", command, "--points", 20,
                                      "--format", "json", *options, status=status), "grade")

    return run


def test_a_sound_library_passes_within_a_few_ulp(grade):
    result = grade(library())
    assert result["failed"] == 0 and result["points"] == len(result["results"]) > 20
    assert 0 < result["worst"]["error"] < 1e-8
    assert result["worst_ulp"]["ulp"] < 4


def test_a_planted_error_is_measured_and_placed(grade):
    faulty = library("R * radians(u), R * radians(v) + (0.25 if 89.999 < v < 90 else 0)")
    result = grade(faulty, status=1)
    assert result["worst"]["error"] == pytest.approx(0.25)
    assert 89.999 < result["worst"]["lat"] < 90
    assert result["failed"] == sum(89.999 < point["lat"] < 90 for point in result["results"])
    assert result["rms"]["error"] == pytest.approx(
        0.25 * (result["failed"] / result["points"]) ** 0.5)
    assert grade(faulty, "--tolerance", "26cm")["failed"] == 0


def test_an_ill_conditioned_input_is_not_the_librarys_fault(grade):
    result = grade(library("R * radians(u), R * asinh(tan(radians(v)))"),
                   projection="+proj=merc +R=6371000")
    assert max(point.get("error", 0) for point in result["results"]) > 1
    assert result["outcomes"]["conditioning"] > 0 and result["worst"]["error"] < 1e-5


def test_an_inverse_is_measured_on_the_ground(grade):
    result = grade(library("degrees(u / R) + degrees(2 / R), degrees(v / R)"),
                   "--inverse", "--inside-only", status=1)
    assert result["worst"]["error"] == pytest.approx(2, abs=1e-6)
    assert abs(result["worst"]["lat"]) < 0.1


def test_an_image_that_rounds_off_the_map_still_names_its_point(grade):
    results = grade("cat", "--inverse", "--inside-only", projection="eqearth", status=1)["results"]
    for point in results:
        assert float(point["reference"][1]) == pytest.approx(point["lat"], abs=1e-5)


def test_an_inverse_of_a_point_outside_the_outline_fails(grade):
    result = grade(library("degrees(u / R), degrees(v / R)"), "--inverse", status=1)
    assert result["failed"] == result["outcomes"]["accepted"] > 0
    grade(library("(degrees(u / R), degrees(v / R)) if abs(v) <= R * pi / 2 else '**'"),
          "--inverse")


@pytest.mark.parametrize("command, outcome, problem", [
    ("sleep 60", "unanswered", "timed out"),
    ("kill -SEGV $$", "unanswered", "signal 11"),
    ("no-such-program-here", "unanswered", "not found"),
    ("true", "unanswered", "wrote 0 lines"),
    ("yes", "unreadable", "stopped after writing"),
    ("sed 's/.*/\\xff\\x1b[2J 1/'", "unreadable", ""),
    ("sed 's/.*/NaN NaN/'", "refused", ""),
    ("sed 's/.*/1e308 -1.7e308/'", "inaccurate", ""),
])
def test_a_broken_command_gets_a_clear_result(grade, command, outcome, problem):
    result = grade(command, "--timeout", "0.5" if "sleep" in command else "30", status=1)
    assert result["outcomes"][outcome] == result["failed"] == result["points"]
    assert problem in " ".join(result["problems"])


def test_right_answers_do_not_excuse_a_bad_exit(grade):
    assert grade(library() + "; exit 3", status=1)["problems"] == [
        "the command exited with status 3"]


def test_a_process_left_behind_does_not_hold_up_the_grade(grade):
    assert grade("sleep 600 & " + library())["passed"]


def test_a_file_of_results_is_graded_in_the_order_of_the_points(cartaudit, tmp_path):
    common = ["grade", "+proj=eqc +R=57.29577951308232", "--points", 10]
    points = cartaudit(*common, "--print-points").stdout
    (tmp_path / "mine.csv").write_text("# x,y\n" + points.replace(" ", ","), encoding="utf-16")
    assert "PASS" in cartaudit(*common, "--results", "mine.csv", "--tolerance", "1nm").stdout
    (tmp_path / "short.txt").write_text("0 0\n")
    assert "short.txt: it has 1 results" in cartaudit(
        *common, "--results", "short.txt", status=2).stderr


def test_the_error_map_is_drawn(grade, tmp_path):
    grade(library("R * radians(u), R * sin(radians(v))"), "--map", "errors.svg", status=1)
    assert ElementTree.parse(tmp_path / "errors.svg").getroot().tag.endswith("svg")
    assert "points failed" in (tmp_path / "errors.svg").read_text()


@pytest.mark.parametrize("options, cause", [
    ([], "exactly one of"),
    (["--command", "cat", "--tolerance", "1 mile"], "not a tolerance"),
    (["--command", "cat", "--tolerance", "nan"], "not a tolerance"),
    (["--command", "cat", "--timeout", "0"], "positive"),
    (["--command", "cat", "--map", "errors.doc"], ".svg or .png"),
])
def test_bad_usage_is_refused(cartaudit, options, cause):
    assert cause in cartaudit("grade", PLATE, *options, status=2).stderr


def test_accuracy_measures_each_example_of_a_name_alike_on_any_threads(cartaudit):
    arguments = ["accuracy", "eqc", "--points", 10, "--only", "forward", "--format", "json"]
    result = checked_json(cartaudit(*arguments), "accuracy")
    assert [sweep["bound"] for sweep in result["sweeps"]] == [8, 8]
    assert all(0 < sweep["scalar"]["rms"] < sweep["scalar"]["worst"] for sweep in result["sweeps"])
    assert json.loads(cartaudit(*arguments, "--jobs", 1).stdout) == result


def test_accuracy_says_where_x_is_not_held_to_its_own_magnitude(cartaudit):
    arguments = ["accuracy", "sinu", "canters_sinu_global", "--points", 2, "--only", "forward"]
    result = checked_json(cartaudit(*arguments, "--format", "json"), "accuracy")
    assert [sweep.get("floor") for sweep in result["sweeps"]] == [None, None, {"x": 1, "y": 0}]
    assert cartaudit(*arguments).stdout.count("x counts as at least 1") == 1
    rows = cartaudit(*arguments, "--format", "markdown").stdout.splitlines()
    assert rows[0] == "| projection | forward |"
    assert ["†" in row for row in rows[2:5]] == [False, False, True]


def test_accuracy_fails_past_its_bound(cartaudit):
    # No double is 0.1, so the sides' central meridians differ by 6e-18°: far more than 8 ulp of x
    # at 1e-11° from them.
    done = cartaudit("accuracy", "+proj=eqc +lon_0=0.1", "--points", 1, "--only", "forward",
                     status=1)
    assert "PAST THE BOUND" in done.stdout
    assert "no subject has" in cartaudit("accuracy", "eqc", "--only", "foreward", status=2).stderr
