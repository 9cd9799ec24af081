"""`cartaudit project`. Expected values come from the projections' own formulas."""

import math
import subprocess

import pytest
from conftest import PROGRAM

SINUSOIDAL = "+proj=sinu"
# On this sphere, x and y of the plate carrée are the longitude and the latitude in degrees.
IDENTITY = "+proj=eqc +R=57.295779513082320876798154814105"
PI = "3.1415926535897932384626433832795028841971693993751"


def numbers(done):
    return [float(word) for line in done.stdout.splitlines() for word in line.split()[:2]]


def test_a_point_is_projected_and_comes_back(cartaudit):
    forward = cartaudit("project", SINUSOIDAL, stdin="90 60\n")
    assert numbers(forward) == pytest.approx([math.pi / 4, math.pi / 3], rel=1e-15)
    back = cartaudit("project", SINUSOIDAL, "--inverse", stdin=forward.stdout)
    assert numbers(back) == pytest.approx([90, 60], rel=1e-14)


@pytest.mark.parametrize("side", [[], ["--digits", 20]])
def test_a_point_with_no_image_prints_stars(cartaudit, side):
    assert cartaudit("project", SINUSOIDAL, *side, stdin="0 91 a\n* * b\n").stdout == (
        "* * a\n* * b\n")
    assert cartaudit("project", SINUSOIDAL, "--inverse", *side, stdin="3 1.5\n").stdout == "* *\n"


@pytest.mark.parametrize("side", [[], ["--digits", 20]])
def test_factors_come_in_the_order_of_proj(cartaudit, side):
    done = cartaudit("project", "+proj=cea", "--factors", *side, stdin="10 60\n")
    expected = [0.5, 2, 1, math.degrees(2 * math.asin(0.6)), 2, 0.5]
    assert [float(word) for word in done.stdout.split()[2:]] == pytest.approx(expected, rel=1e-14)


def test_a_projection_needs_no_quotes(cartaudit, tmp_path):
    (tmp_path / "points").write_text("180 0\n")
    assert numbers(cartaudit("project", "+proj=eqc", "+R=2", "points")) == [2 * math.pi, 0]
    assert "one file" in cartaudit("project", "+proj=eqc", "points", "more", status=2).stderr


def test_the_reference_gets_exact_decimals(cartaudit):
    done = cartaudit("project", "+proj=eqc", "--digits", 50, stdin="1.8 0°10'48\"S\n")
    digits = PI.replace(".", "")
    assert done.stdout == f"0.0{digits} -0.00{digits}\n"


def test_comments_blank_lines_and_other_columns_are_copied(cartaudit):
    done = cartaudit("project", SINUSOIDAL, stdin="# west\n0 0 12 New Delhi\n\n0°  0° x\n0,0,é,3")
    assert done.stdout == "# west\n0 0 12 New Delhi\n\n0 0 x\n0 0 é,3\n"


@pytest.mark.parametrize("side", [[], ["--digits", 17]])
@pytest.mark.parametrize("text", [
    "-77.5 28.25\n10 -5\n",
    "-77.5,28.25\r-,-\r10, -5",
    "-77,5 28,25\r\n10 -5\r\n",
    "sep=;\nTable 1\n\nLon;Lat\n(deg);(deg)\n−77,500;28,250\n10;–5\nSource: a map\n",
    'name,lat,lon\n"Here, there",28.25,-77.5\nname,lat,lon\nB,"-5","10"\n',
    "| lon | lat |\n|---|---|\n| -77.5 | 28.25 |\n| 10 | -5 |\n",
    "Points by lon and lat\n77 30 0 W 28 15 0 N\n10,-5 # a note\n",
    "lat\tlon\t2020\n28,25\t-77,5\t\n-5\t10\t7\n",
    "77d30'W 28d15'N\n1e1 -5.\n",
    "28° 15′ N 77° 30′ W\n10 E 5 S\n",
    "-7.75 × 10¹\t28°.25\n+10\u00a0-5\n",
])
def test_points_are_the_same_however_they_are_written(cartaudit, text, side):
    done = cartaudit("project", IDENTITY, *side, stdin=text)
    assert numbers(done) == pytest.approx([-77.5, 28.25, 10, -5], rel=1e-14)


@pytest.mark.parametrize("encoding, options", [
    ("utf-8-sig", []), ("utf-16", []), ("utf-16-be", []), ("cp1252", []),
    ("cp850", ["--encoding", "cp850"]),
])
def test_points_are_the_same_in_any_encoding(cartaudit, tmp_path, encoding, options):
    (tmp_path / "points").write_bytes("0° 0° Bogotá\r\n".encode(encoding))
    assert cartaudit("project", SINUSOIDAL, "points", *options).stdout == "0 0 Bogotá\n"


@pytest.mark.parametrize("line, options, cause", [
    ("10", [], "is not a point"),
    ("10 north", [], "'north' is not a number"),
    ("nan nan", [], "is not a point"),
    ("#DIV/0!,20", [], "'#DIV/0!' is not a number"),
    ("1e999 0", [], "too large"),
    ("34°30 10", [], "minutes or decimals"),
    ("10N 20N", [], "not a longitude and a latitude"),
    ("10° 20°", ["--inverse"], "is an angle"),
    ("6,371;5", ["--inverse"], "--decimal point or --decimal comma"),
    ("1 234 567 2 345 678", ["--inverse"], "ambiguous"),
])
def test_a_bad_line_is_named_and_hides_no_other(cartaudit, line, options, cause):
    done = cartaudit("project", SINUSOIDAL, *options, stdin=f"0 0\n{line}\n0 0\n", status=2)
    assert done.stdout == "0 0\n* *\n0 0\n"
    assert done.stderr.startswith("<stdin>:2: ") and cause in done.stderr


@pytest.mark.parametrize("text", [
    "hello world\n", "l0 20\n0 0\n", "nan nan\n0 0\n", "Delhi 77 28\nAgra 78 27\n", "abc 20\n0 0\n",
])
def test_a_bad_first_line_is_not_taken_for_a_title(cartaudit, text):
    assert cartaudit("project", SINUSOIDAL, stdin=text, status=2).stderr.startswith("<stdin>:1: ")


@pytest.mark.parametrize("text, options", [
    ("6,371;1,000\n", ["--decimal", "point"]),
    ("6.371;1.000\n", ["--decimal", "comma"]),
    ("6,371;1000.0\n", []),
    ("6 371   1 000\n", []),
])
def test_thousands_are_read_where_the_line_or_an_option_settles_them(cartaudit, text, options):
    done = cartaudit("project", "+proj=eqc +R=10000", "--inverse", *options, stdin=text)
    assert numbers(done) == pytest.approx([math.degrees(0.6371), math.degrees(0.1)], rel=1e-14)


def test_a_header_picks_the_columns_and_an_empty_cell_shifts_none(cartaudit):
    text = "id\tlon\tlat\tz\nA b\t0\t0\t5\nB\t10\t\t20\n"
    done = cartaudit("project", SINUSOIDAL, stdin=text, status=2)
    assert done.stdout == "0 0 A b\t5\n* *\n"


def test_input_that_cannot_be_read_is_refused(cartaudit):
    assert "missing: cannot read" in cartaudit("project", SINUSOIDAL, "missing", status=2).stderr
    assert "limit" in cartaudit("project", SINUSOIDAL, stdin="1" * 3_000_000, status=2).stderr
    cut_off = "0 0\n0 0".encode("utf-16")[:-1]
    assert ":2: a byte" in cartaudit("project", SINUSOIDAL, stdin=cut_off, status=2).stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_long_input_keeps_its_order_and_its_line_numbers(cartaudit, encoding):
    count = 80_000
    text = "".join(f"{i % 180} 0 id{i}\r\n" for i in range(count)) + "oops\r\n"
    runs = [cartaudit("project", SINUSOIDAL, "--jobs", jobs, stdin=text.encode(encoding), status=2)
            for jobs in (1, 2)]
    assert runs[0].stdout == runs[1].stdout
    assert [line.split()[-1] for line in runs[0].stdout.splitlines()] == [
        *(f"id{i}" for i in range(count)), "*"]
    assert runs[0].stderr.startswith(f"<stdin>:{count + 1}: ")


def test_a_pipe_gets_each_answer_as_its_line_arrives():
    # `timeout` ends the program if it waits for more, and the read then fails the test.
    with subprocess.Popen(["timeout", "120", PROGRAM, "project", SINUSOIDAL], bufsize=0,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as program:
        for line, answer in [(b"0 0 a\r", b"0 0 a\n"), (b"\n0 0 b\n", b"0 0 b\n")]:
            program.stdin.write(line)
            assert program.stdout.readline() == answer
        program.stdin.close()
        assert program.wait() == 0
