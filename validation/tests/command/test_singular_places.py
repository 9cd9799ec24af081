"""Typed formulas at poles, on axes and on hidden hemispheres, against closed forms."""

import math

import pytest

PROJECTIONS = """
[projection.eckert2]
x = "2*lon*sqrt((4 - 3*sin(abs(lat)))/(6*pi))"
y = "sign(lat)*sqrt(2*pi/3)*(2 - sqrt(4 - 3*sin(abs(lat))))"

[projection.polyconic]
x = "if(lat = 0, lon, cot(lat)*sin(lon*sin(lat)))"
y = "if(lat != 0, lat + cot(lat)*(1 - cos(lon*sin(lat))), 0)"

[projection.aitoff]
let = { a = "acos(cos(lat)*cos(lon/2))", s = "if(a = 0, 1, a/sin(a))" }
x = "2*cos(lat)*sin(lon/2)*s"
y = "sin(lat)*s"

[projection.polar]
x = "2*tan(pi/4 - lat/2)*sin(lon)"
y = "-2*tan(pi/4 - lat/2)*cos(lon)"

[projection.transverse]
x = "atanh(cos(lat)*sin(lon))"
y = "atan2(tan(lat), cos(lon))"

[projection.orthographic]
x = "cos(lat)*sin(lon)"
y = "sin(lat)"

[projection.gnomonic]
x = "tan(lon)"
y = "tan(lat)/cos(lon)"

[projection.mirrored]
x = "-lon"
y = "lat"

[projection.mollweide]
solve = { t = "2*t + sin(2*t) = pi*sin(lat)" }
x = "2*sqrt(2)/pi*lon*cos(t)"
y = "sqrt(2)*sin(t)"

[projection.eckert4]
solve = { t = "t + sin(t)*cos(t) + 2*sin(t) = (2 + pi/2)*sin(lat)" }
x = "2/sqrt(pi*(4 + pi))*lon*(1 + cos(t))"
y = "2*sqrt(pi/(4 + pi))*sin(t)"

[projection.sinusoidal]
x = "lon*cos(lat)"
y = "lat"
"""


@pytest.fixture
def audit(cartaudit, tmp_path):
    """Audits one claim. Status 0 means that it is confirmed and that the sides agree."""

    def run(claim, status=0):
        (tmp_path / "mine.toml").write_text(f'{PROJECTIONS}\n[[claim]]\nid = "it"\n{claim}\n')
        return cartaudit("audit", "mine.toml", status=status)

    return run


@pytest.mark.parametrize("value, expected", [
    ("diff(sign(t)*sin(abs(t)), t, 0)", 1),
    ("area_scale(eckert2, 1, 0)", 1),
    ("tissot_h(eckert2, 0, 0)", math.sqrt(6 * math.pi) / 4),
    ("tissot_h(polyconic, 0, 0)", 1),
    ("tissot_h(polyconic, 2, 0)", 1 + 2**2 / 2),
    ("tissot_k(polyconic, -pi, 0)", 1),
    ("tissot_b(aitoff, 0, 0)", 1),
    ("tissot_k(polar, 1, 90deg)", 1),
    ("angular_distortion(polar, 1, 90deg)", 0),
    ("tissot_h(sinusoidal, 2, -90deg)", math.sqrt(5)),
    ("angular_distortion(sinusoidal, 2, 90deg)", math.pi / 2),
    ("corner_angle(mollweide)", math.pi),
    ("corner_angle(eckert4)", math.pi),
    ("corner_angle(sinusoidal)", 2 * math.atan(math.pi)),
    ("x(eckert4, -45deg, -90deg)", -math.sqrt(math.pi / (4 + math.pi)) / 2),
    ("y(eckert4, 0, -90deg)", -2 * math.sqrt(math.pi / (4 + math.pi))),
    ("y(transverse, 1, 90deg)", math.pi / 2),
    ("y(transverse, 1, -90deg)", -math.pi / 2),
    ("atan(0.99*tan(90deg))", math.pi / 2),
    ("atan2(sin(-180deg), cos(-180deg))", -math.pi),
    ("atan(tan(90deg + 1e-60))", -math.pi / 2),
    ("inverse_lon(orthographic, 0.5, 0.2)", math.asin(0.5 / math.sqrt(0.96))),
    ("inverse_lon(orthographic, -0.7, 0)", math.asin(-0.7)),
    ("inverse_lon(gnomonic, 1, 0.5)", math.pi / 4),
    ("inverse_lon(gnomonic, -0.3, 2)", math.atan(-0.3)),
    ("inverse_lon(mirrored, 1, 0.5)", -1),
])
def test_a_value_meets_its_closed_form(audit, value, expected):
    audit(f'printed = "{expected:.12f}"\nvalue = "{value}"')


@pytest.mark.parametrize("value", ["tissot_k(eckert2, 1, 90deg)", "tissot_k(polar, 0, -90deg)"])
def test_an_infinite_scale_has_no_value(audit, value):
    assert "no finite scale" in audit(f'printed = "1"\nvalue = "{value}"', status=2).stderr


def test_a_formula_in_the_tangent_holds_at_both_poles(audit):
    audit("""formula = "atan((1 - flattening('WGS84'))*tan(t)) = reduced_latitude(t, 'WGS84')"
             domain = { t = ["-90deg", "90deg"] }""")


def test_a_grid_may_have_nodes_where_a_sign_changes(audit):
    simpson = "airy_kavrayskiy_simpson(eckert2, 80deg, 2deg)"
    audit(f'bound = "abs({simpson} - airy_kavrayskiy(eckert2, 80deg)) < 1e-4"')


def test_an_integral_of_a_formula_that_cancels_gets_a_verdict(audit):
    """The value is mpmath's, by a Gauss rule at 40 digits."""
    audit('printed = "0.048377914"\nvalue = "airy_kavrayskiy(polyconic, box(0, 30deg, 0, 50deg))"')


def test_an_inverse_that_cannot_settle_is_given_up(audit):
    corner = "x(eckert4, pi, 90deg), y(eckert4, pi, 90deg)"
    done = audit(f'printed = "90.0°"\nvalue = "inverse_lat(eckert4, {corner})"', status=1)
    assert "not converged" in done.stdout
