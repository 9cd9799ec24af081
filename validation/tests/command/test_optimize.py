"""`optimize` and `eval`, against published and exact values."""

import json
import math

import jsonschema
import pytest
from conftest import ROOT


@pytest.fixture
def result_of(cartaudit):
    def run(command, *arguments):
        result = json.loads(cartaudit(command, *arguments, "--format", "json").stdout)
        schema = (ROOT / f"schema/{command}.schema.json").read_text()
        jsonschema.validate(result, json.loads(schema))
        return result

    return run


def test_eval_gives_deakins_z_of_eckert_6_from_both_sides(result_of):
    result = result_of("eval", 'airy_z("+proj=eck6", 80deg)')
    assert round(float(result["reference"]), 6) == round(result["impl"], 6) == 0.757166


def test_deakins_minimum_is_found(result_of):
    result = result_of("optimize", 'airy_z(proj("+proj=deakin", m = k), 80deg)', "--var", "k=1:0:5")
    assert round(result["coefficients"]["k"], 2) == 1.73


def test_a_curved_valley_is_followed_whatever_the_jobs(result_of):
    one, two = (result_of("optimize", "1 + 100*(v - u^2)^2 + (1 - u)^2", "--var", "u=-1.2",
                          "--var", "v=1", "--jobs", jobs) for jobs in (1, 2))
    assert one == two
    assert one["coefficients"] == pytest.approx({"u": 1, "v": 1}, abs=1e-6)


def test_a_bound_holds_the_search(result_of):
    assert result_of("optimize", "u^2", "--var", "u=3:2:5")["coefficients"] == {"u": 2}


def test_a_step_out_of_the_domain_does_not_end_the_search(result_of):
    result = result_of("optimize", "u*ln(u)", "--var", "u=50")
    assert result["coefficients"]["u"] == pytest.approx(1 / math.e, abs=1e-6)


@pytest.mark.parametrize("expression", ["u", "-exp(u)"])
def test_an_expression_with_no_minimum_fails(cartaudit, expression):
    assert "no minimum" in cartaudit("optimize", expression, "--var", "u=1", status=1).stderr


@pytest.mark.parametrize("variable, message", [
    ("u", "no start"), ("u=9:0:1", "between its bounds"), ("w=1", "unknown name 'u'")])
def test_a_bad_variable_is_named(cartaudit, variable, message):
    assert message in cartaudit("optimize", "u^2", "--var", variable, status=2).stderr
