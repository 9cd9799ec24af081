"""A projection typed in a case has all that a built-in one has."""

import json
import math

import pytest

CASE = """
[coefficients]
S = "0.8"

[projection.moll]
solve = { t = "2*t + sin(2*t) = pi*sin(lat)" }
x = "2*sqrt(2)/pi * lon * cos(t)"
y = "sqrt(2) * sin(t)"

[projection.ortel]
let = { L = "abs(lon)", F = "(pi^2/(4*L) + L)/2" }
x = "sign(lon) * if(abs(lon) <= 90deg, L - F + sqrt(F^2 - lat^2), L - pi/2 + sqrt(pi^2/4 - lat^2))"
y = "lat"

[projection.plate]
x = "S*lon"
y = "lat"
"""


@pytest.fixture(autouse=True)
def case(tmp_path):
    (tmp_path / "mine.toml").write_text(CASE)


@pytest.mark.parametrize("name, call", [
    ("moll", "x(P, 180deg, 89.9999deg)"),
    ("moll", "y(P, 0, 90deg)"),
    ("moll", "tissot_a(P, 2, -1)"),
    ("moll", "inverse_lon(P, 1, 1)"),
    ("moll", "outline_curvature(P, 1)"),
    ("moll", "airy_z(P, 80deg)"),
    ("ortel", "airy_kavrayskiy(P, box(10deg, 170deg, 0, 60deg))"),
])
def test_a_formula_matches_its_built_in_twin(cartaudit, name, call):
    typed, built_in = (
        json.loads(cartaudit("eval", call.replace("P", projection), "--case", "mine.toml",
                             "--format", "json", "--digits", 16).stdout)
        for projection in (name, f'"+proj={name}"'))
    assert typed["reference"] == built_in["reference"]
    # Beside the pole, the typed equation loses digits in double.
    tolerance = 1e-4 if "89" in call else 1e-11
    assert typed["impl"] == pytest.approx(float(built_in["reference"]), rel=tolerance)


def test_a_formula_that_cancels_in_double_is_still_judged_by_the_reference(cartaudit, tmp_path):
    (tmp_path / "mine.toml").write_text(CASE + """[[claim]]
id = "twin"
formula = 'airy_z(ortel, 30deg) = airy_z("+proj=ortel", 30deg)'
""")
    cartaudit("audit", "mine.toml")


def test_project_takes_a_projection_from_a_case(cartaudit):
    done = cartaudit("project", "moll", "--case", "mine.toml", "--digits", 20, stdin="180 0\n")
    assert done.stdout.split()[0] == "2.8284271247461900976"  # 2√2
    done = cartaudit("project", "moll", "--case", "mine.toml", "--inverse", stdin="3 0\n")
    assert done.stdout.split() == ["*", "*"]


def test_optimize_steps_over_folded_maps_and_finds_the_closed_form(cartaudit):
    # ln S at the minimum is the mean of ln cos(lat), whose integral is elementary.
    s = math.sin(math.radians(85))
    best = math.exp((s * math.log(math.cos(math.radians(85))) - s + math.atanh(s)) / s)
    done = cartaudit("optimize", "airy_kavrayskiy(plate, 85deg)", "--case", "mine.toml",
                     "--var", "S=0.05:-1:2", "--format", "json")
    assert json.loads(done.stdout)["coefficients"]["S"] == pytest.approx(best, rel=1e-6)


def test_optimize_follows_a_curved_valley_and_keeps_to_bounds(cartaudit):
    def best(*variables):
        done = cartaudit("optimize", "(1 - a)^2 + 100*(b - a^2)^2", "--format", "json",
                         *(word for variable in variables for word in ("--var", variable)))
        return json.loads(done.stdout)["coefficients"]

    assert best("a=-1.2", "b=1") == pytest.approx({"a": 1, "b": 1}, abs=1e-6)
    assert best("a=0:-1:0.5", "b=1") == pytest.approx({"a": 0.5, "b": 0.25}, abs=1e-6)


def test_eval_takes_an_expression_that_starts_with_a_minus(cartaudit):
    assert json.loads(cartaudit("eval", "-pi", "--format", "json").stdout)["impl"] == -math.pi


def test_a_new_case_passes_and_is_never_overwritten(cartaudit):
    cartaudit("new", "paper.md")
    assert "5 claims" in cartaudit("audit", "paper.md").stdout
    cartaudit("new", "paper.md", status=2)
