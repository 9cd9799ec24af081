"""`gie` and `vectors`."""

import csv
import io
import json
import math
import shutil
import subprocess
from decimal import Decimal

import jsonschema
import pytest
from conftest import ROOT

PI = Decimal("3.14159265358979323846264338327950288")

# The expected values are from EPSG Guidance Note 7-2, or are a quarter of the equator.
SOUND = """Prose before the tag is no command: accept 1 2
<gie>
-------------------------------------------
operation proj=webmerc
          ellps = WGS84    # It runs on.
-------------------------------------------
Prose after a rule.
tolerance 1cm
accept 100d20'W 24d22'54.433"N
expect -11_169_055.58 2_800_000.00
roundtrip 10 1 um
direction inverse
accept -11169055.58 2800000.00 7 0
expect -100d20' 24d22'54.433" 7 0

operation +proj=merc
accept 90 0
expect 10018754.1714 0
accept 0 90
expect failure errno coord_transfm_outside_projection_domain
operation +proj=laea +lat_0=91
expect failure
operation +proj=utm +zone=32
accept 12 55
expect 1 2
operation +proj=merc +over
accept 12 55
roundtrip 1
operation +proj=merc
skip
accept 0 0
expect 1 1
</gie>
"""


@pytest.fixture
def gie(cartaudit, tmp_path):
    def run(text, *options, status=0):
        (tmp_path / "t.gie").write_text(text)
        return cartaudit("gie", "t.gie", *options, status=status)

    return run


def strict(*lines):
    return "\n".join(["<gie-strict>", *lines, "</gie-strict>"])


@pytest.mark.parametrize("side", ["impl", "reference", "both"])
def test_tests_are_run_or_skipped_and_counted(gie, side):
    assert gie(SOUND, "--side", side).stdout == (
        "total: 6 tests succeeded, 3 tests skipped, 0 tests failed.\n")


@pytest.mark.parametrize("lines", [
    ["operation +proj=eqc +R=1", "accept 0 0", "expect 0 0.0006"],
    ["operation +proj=eqc +R=1", "accept 0 0 1", "expect 0 0 2"],
    ["operation +proj=eqc +R=1", "accept 0 0", "expect failure"],
    ["operation +proj=eqc +R=1", "expect failure"],
    ["operation +proj=eqc +R=-1", "accept 0 0", "expect 0 0"],
    ["operation +proj=merc", "accept 0 90", "roundtrip 1"],
    ["operation +proj=eqc", "direction inverse", "accept 0 0", "expect 1e-8 0"],
    ["operation +proj=eqc", "tolerance 1 m", "operation +proj=eqc", "accept 0 0", "expect 0 0.5"],
])
def test_a_wrong_expectation_fails_once_at_its_line(gie, lines):
    result = json.loads(gie(strict(*lines), "--side", "both", "--format", "json", status=1).stdout)
    jsonschema.validate(result, json.loads((ROOT / "schema/gie.schema.json").read_text()))
    assert (result["failed"], result["failures"][0]["line"]) == (1, len(lines) + 1)


@pytest.mark.parametrize("text", ["", strict("operation +proj=utm", "accept 0 0", "expect 0 0")])
def test_a_run_that_checks_nothing_fails(gie, text):
    assert "nothing was checked" in gie(text, status=1).stderr


@pytest.mark.parametrize("text, message", [
    (strict("operation +proj=eqc", "acept 0 0"), "t.gie:3: unknown command 'acept'; did you mean"),
    (strict("operation +proj=eqc", "tolerance 1 mile"), "t.gie:3: '1 mile' is not a tolerance"),
    (strict("operation +proj=eqc", "accept 0 0", "expect 0 x"), "t.gie:4: 'x' is not a number"),
    (strict("operation +proj=eqc", "expect 0 0"), "t.gie:3: this test needs two coordinates"),
    (strict("operation +proj=eqc", "accept 0 0", "roundtrip -1"), "t.gie:4: '-1' is no count"),
    (strict("accept 0 0", "expect 0 0"), "t.gie:3: this test has no operation"),
    ("<gie>\noperation +proj=eqc\n", "t.gie:2: the file ends too soon"),
])
def test_a_malformed_file_is_refused_at_its_line(gie, text, message):
    assert message in gie(text, status=2).stderr


def test_vectors_are_correctly_rounded_and_reach_the_hard_places(cartaudit):
    done = cartaudit("vectors", "+proj=eqc +R=180", "--format", "csv", "--points", 20)
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    for row in rows:
        for angle, length in (("lon", "x"), ("lat", "y")):
            assert Decimal(row[length]) == Decimal(f"{Decimal(row[angle]) * PI:.16e}")
        assert float(row["tolerance"]) == 0.0005
    assert {"90", "89.99999999999", "0"} <= {row["lat"].lstrip("-") for row in rows}


def test_a_sound_library_passes_even_where_the_map_is_ill_conditioned(cartaudit):
    done = cartaudit("vectors", "+proj=merc +R=6371000", "--format", "csv", "--points", 40)
    for row in csv.DictReader(io.StringIO(done.stdout)):
        y = 6371000 * math.asinh(math.tan(math.radians(float(row["lat"]))))
        assert abs(y - float(row["y"])) < 0.0005


@pytest.mark.parametrize("options", [[], ["--inverse", "--outside"]])
def test_the_double_side_passes_the_vectors_at_their_tolerance(cartaudit, gie, options):
    text = cartaudit("vectors", "+proj=moll +R=6371000", "--points", 20, "--tolerance", "1um",
                     *options).stdout
    assert "tolerance 1e-06 m" in text and ("expect failure" in text) == bool(options)
    assert f" {text.count('expect')} tests succeeded" in gie(text).stdout


@pytest.mark.skipif(not shutil.which("gie"), reason="PROJ's gie (proj-bin) is not installed")
@pytest.mark.parametrize("options", [[], ["--inverse"]])
@pytest.mark.parametrize("projection", [
    "eck5", "merc +ellps=WGS84", "sinu +ellps=WGS84",
    *(f"{name} +R=6371000" for name in ("cea", "eck3", "eck6", "eqearth", "aitoff", "wintri"))])
def test_projs_own_gie_passes_the_vectors(cartaudit, tmp_path, projection, options):
    text = cartaudit("vectors", projection, *options, "--points", 20).stdout
    (tmp_path / "v.gie").write_text(text)
    done = subprocess.run(["gie", "v.gie"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0 and f"{text.count('expect')} tests succeeded" in done.stdout


def test_a_tolerance_that_no_double_can_meet_is_refused(cartaudit):
    assert "raise it" in cartaudit("vectors", "eqc +R=6371000", "--tolerance", "0", status=2).stderr
