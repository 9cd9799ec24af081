"""Regions, as a user meets them in expressions."""

import json

import pytest


def value(cartaudit, expression):
    result = json.loads(cartaudit("eval", expression, "--format", "json").stdout)
    assert result["impl"] == pytest.approx(float(result["reference"]), rel=1e-11)
    return result["impl"]


def write_polygon(path, ring):
    path.write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))


def test_a_geojson_rectangle_across_the_antimeridian_measures_as_its_box(cartaudit, tmp_path):
    write_polygon(tmp_path / "a.geojson", [[170, 10], [-160, 10], [-160, 40], [170, 40], [170, 10]])
    assert value(cartaudit, 'airy_kavrayskiy("+proj=moll", geojson("a.geojson"))') == pytest.approx(
        value(cartaudit, 'airy_kavrayskiy("+proj=moll", box(170deg, -160deg, 10deg, 40deg))'),
        rel=1e-12)


def test_a_ring_that_crosses_itself_is_bad_input(cartaudit, tmp_path):
    write_polygon(tmp_path / "a.geojson", [[0, 0], [10, 10], [10, 0], [0, 10], [0, 0]])
    done = cartaudit("eval", 'airy_kavrayskiy("+proj=moll", geojson("a.geojson"))', status=2)
    assert "a.geojson: coordinates[0]: the ring crosses itself near [5, 5]" in done.stderr


def test_pairs_across_the_edge_count_only_if_kept(cartaudit):
    call = 'finite_distortion("+proj=eqc", pairs(box(179deg, -179deg, -1deg, 1deg), 100, 0){})'
    # Near the equator the map is true, but it puts 358° or more between points within 3°.
    assert value(cartaudit, call.format("")) < 1e-3
    assert value(cartaudit, call.format(', "kept"')) > 30
    assert '"left-out" or "kept"' in cartaudit("eval", call.format(', "keep"'), status=2).stderr
