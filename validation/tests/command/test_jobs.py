"""Threads change no digit on either side."""

import pytest


@pytest.mark.parametrize("expression", [
    'airy_kavrayskiy("+proj=wintri", 85deg)',  # One piece, whose rows are shared.
    'airy_z("+proj=robin", 80deg)',  # Many pieces.
    'airy_kavrayskiy_simpson("+proj=aitoff", 85deg, 5deg)',
    'mean_angular_distortion("+proj=sinu", grid("land", 5deg))',
    'finite_distortion("+proj=moll", pairs("land", 2000, 60deg, 1))',
])
def test_a_measure_does_not_depend_on_the_jobs(cartaudit, expression):
    one, two = (cartaudit("eval", expression, "--format", "json", "--jobs", jobs).stdout
                for jobs in (1, 2))
    assert one == two


def test_a_fit_of_an_integral_does_not_depend_on_the_jobs(cartaudit):
    one, two = (cartaudit("optimize", 'airy_z(proj("+proj=deakin", m = k), 80deg)',
                          "--var", "k=1:0:5", "--format", "json", "--jobs", jobs).stdout
                for jobs in (1, 2))
    assert one == two


def test_a_fold_is_reported_at_the_same_place_whatever_the_jobs(cartaudit):
    folded = 'airy_kavrayskiy("+proj=gyorffy +c4=-0.1", 85deg)'
    one, two = (cartaudit("eval", folded, "--jobs", jobs, status=2).stderr for jobs in (1, 2))
    assert "folded" in one and one == two
