"""Derive land-110m.txt, land-50m.txt and land-cells.geojson from the npm package world-atlas.

    npm pack world-atlas@2.0.2
    python3 cases/data/derive_land.py world-atlas-2.0.2.tgz

README.md in this folder describes the format.
"""

import argparse
import hashlib
import json
import math
import tarfile
from collections.abc import Iterator
from itertools import accumulate, groupby, pairwise
from pathlib import Path
from typing import Any

PACKAGE_SHA256 = "032e7765f2ce00edaeafec23ff22bc3b77e42987c257da944cc585b452c05b97"
GRID_STEPS = 99_999
ANTARCTIC_LIMIT = -60
CELL = 2.5
COLUMNS = 144

Node = tuple[int, int]


def decode_arc(steps: list[list[int]]) -> list[Node]:
    """A TopoJSON arc holds its first node, and then the step to each next one."""
    return list(zip(accumulate(x for x, _ in steps), accumulate(y for _, y in steps)))


def join_arcs(indices: list[int], arcs: list[list[Node]]) -> list[Node]:
    """The closed ring of these arcs. A negative index i stands for arc ~i, backwards."""
    nodes = [node for i in indices for node in (arcs[i] if i >= 0 else arcs[~i][::-1])]
    return nodes[:1] + [node for before, node in pairwise(nodes) if node != before]


def ring_line(kind: str, ring: list[Node]) -> str:
    steps = [(x - x0, y - y0) for (x0, y0), (x, y) in pairwise([(0, 0), *ring[:-1]])]
    return " ".join([kind, *(f"{dx} {dy}" for dx, dy in steps)])


def latitude(y: int, topology: dict[str, Any]) -> float:
    _, south, _, north = topology["bbox"]
    return float(south + (north - south) * y / GRID_STEPS)


def coasts(topology: dict[str, Any]) -> Iterator[tuple[str, list[Node]]]:
    """Each ring, with its kind."""
    arcs = [decode_arc(steps) for steps in topology["arcs"]]
    (land,) = topology["objects"]["land"]["geometries"]
    for polygon in land["arcs"]:
        rings = [join_arcs(indices, arcs) for indices in polygon]
        if latitude(max(y for _, y in rings[0]), topology) < ANTARCTIC_LIMIT:
            # A ring that stays on one parallel is where the source cut Antarctica off the pole.
            yield from (("antarctic", ring) for ring in rings if len({y for _, y in ring}) > 1)
        elif len(rings[0]) > 3:
            yield "land", rings[0]
            yield from (("hole", ring) for ring in rings[1:])


def land_lines(topology: dict[str, Any]) -> Iterator[str]:
    _, south, _, north = topology["bbox"]
    yield "# Made with Natural Earth (public domain) by derive_land.py: see README.md."
    yield f"grid {GRID_STEPS} {south!r} {north!r}"
    yield from (ring_line(kind, ring) for kind, ring in coasts(topology))


def cells_of_ring(ring: list[Node], topology: dict[str, Any]) -> Iterator[Node]:
    """The cells that a ring passes through, and those whose middle it encloses."""
    steps = [math.remainder(x - x0, GRID_STEPS) for (x0, _), (x, _) in pairwise(ring)]
    columns = [(x / GRID_STEPS - 0.5) * COLUMNS for x in accumulate([ring[0][0], *steps])]
    rows = [latitude(y, topology) / CELL for _, y in ring]
    crossings: list[tuple[int, float]] = []
    for (u0, v0), (u1, v1) in pairwise(zip(columns, rows)):
        for i in range(100):
            yield round(u0 + (u1 - u0) * i / 100), round(v0 + (v1 - v0) * i / 100)
        for row in range(math.ceil(min(v0, v1)), math.ceil(max(v0, v1))):
            crossings.append((row, u0 + (u1 - u0) * (row - v0) / (v1 - v0)))
    crossings.sort()
    for (row, west), (_, east) in zip(crossings[::2], crossings[1::2]):
        yield from ((column, row) for column in range(math.ceil(west), math.ceil(east)))


def cell_lines(topology: dict[str, Any]) -> Iterator[str]:
    """A MultiPolygon of the cells that hold land, with one rectangle for each run in a row."""
    cells = sorted(
        {
            (row, (column + COLUMNS // 2) % COLUMNS - COLUMNS // 2)
            for kind, ring in coasts(topology)
            if kind == "land"
            for column, row in cells_of_ring(ring, topology)
        }
    )
    rectangles = []
    for (row, _), run in groupby(enumerate(cells), lambda item: (item[1][0], item[1][1] - item[0])):
        columns = [column for _, (_, column) in run]
        west, east = (columns[0] - 0.5) * CELL, (columns[-1] + 0.5) * CELL
        south, north = (row - 0.5) * CELL, (row + 0.5) * CELL
        # A longer edge would be read as crossing the antimeridian.
        lons = [west, east] if east - west < 180 else [west, (west + east) / 2, east]
        corners = [[lon, south] for lon in lons] + [[lon, north] for lon in reversed(lons)]
        rectangles.append(json.dumps([corners + corners[:1]], separators=(",", ":")))
    yield '{"type": "MultiPolygon", "coordinates": ['
    yield ",\n".join(rectangles)
    yield "]}"


def write_lines(name: str, lines: Iterator[str]) -> None:
    text = "".join(f"{line}\n" for line in lines)
    Path(__file__).with_name(name).write_text(text, encoding="ascii")


def main() -> None:
    parser = argparse.ArgumentParser(description="Derive the bundled land from world-atlas.")
    parser.add_argument("package", type=Path, help="world-atlas-2.0.2.tgz")
    package = parser.parse_args().package
    if not package.is_file() or hashlib.sha256(package.read_bytes()).hexdigest() != PACKAGE_SHA256:
        parser.error(f"{package} is not the package; get it with 'npm pack world-atlas@2.0.2'")
    with tarfile.open(package) as archive:
        for scale in ("110m", "50m"):
            member = archive.extractfile(f"package/land-{scale}.json")
            assert member is not None
            topology = json.load(member)
            write_lines(f"land-{scale}.txt", land_lines(topology))
            if scale == "110m":
                write_lines("land-cells.geojson", cell_lines(topology))


if __name__ == "__main__":
    main()
