"""Past a limit, the command says which, and exits with status 2."""

import pytest


@pytest.mark.parametrize("expression, message", [
    ("(" * 5000 + "1" + ")" * 5000, "200"),
    ("1" + "+1" * 15_000, "20000"),
    ("sum(i, i, 1, 1e9)", "at most 100000 terms"),
    ("sum(sum(sum(i*j*k, i, 1, 1e5), j, 1, 1e5), k, 1, 1e5)", "operations"),
    ("sum(sum(sin(i*j), i, 1, 1000), j, 1, 1e5)", "operations"),
    ('sum(airy_z("+proj=sinu", i*0.01deg), i, 1, 5000)', "operations"),
    ("sum(sum(sum(sum(i*j*k*l, i, 1, 2), j, 1, 2), k, 1, 2), l, 1, 2)", "nest"),
    ("10^10^10", "no finite real value"),
    ('mean_angular_distortion("moll", grid("globe", 0.001deg))', "10000000"),
    ('finite_distortion("moll", pairs("land", 1e8))', "1000000"),
], ids=range(10))
def test_an_expression_past_a_limit_is_refused(cartaudit, expression, message):
    assert message in cartaudit("eval", expression, status=2).stderr


def test_a_long_sum_within_the_limits_is_done(cartaudit):
    assert "5000050000" in cartaudit("eval", "sum(i, i, 1, 1e5)").stdout  # n(n + 1)/2


def test_too_many_digits_are_refused(cartaudit):
    assert "5000" in cartaudit("eval", "pi", "--digits", 5001, status=2).stderr
    measure = 'airy_z("moll", 80deg)'
    assert "at most 60" in cartaudit("eval", measure, "--digits", 61, status=2).stderr


def test_a_file_that_is_too_large_is_refused(cartaudit, tmp_path):
    with open(tmp_path / "large.toml", "wb") as file:
        file.truncate((64 << 20) + 1)
    assert "64" in cartaudit("audit", "large.toml", status=2).stderr
