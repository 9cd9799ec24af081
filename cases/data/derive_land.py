"""Derive land-110m.txt and land-50m.txt from the npm package world-atlas.

    npm pack world-atlas@2.0.2
    python3 cases/data/derive_land.py world-atlas-2.0.2.tgz

README.md in this folder describes the format.
"""

import argparse
import hashlib
import json
import tarfile
from collections.abc import Iterator
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

PACKAGE_SHA256 = "032e7765f2ce00edaeafec23ff22bc3b77e42987c257da944cc585b452c05b97"
GRID_STEPS = 99_999
ANTARCTIC_LIMIT = -60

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


def land_lines(topology: dict[str, Any]) -> Iterator[str]:
    _, south, _, north = topology["bbox"]
    yield "# Made with Natural Earth (public domain) by derive_land.py: see README.md."
    yield f"grid {GRID_STEPS} {south!r} {north!r}"
    arcs = [decode_arc(steps) for steps in topology["arcs"]]
    (land,) = topology["objects"]["land"]["geometries"]
    for polygon in land["arcs"]:
        rings = [join_arcs(indices, arcs) for indices in polygon]
        top = south + (north - south) * max(y for _, y in rings[0]) / GRID_STEPS
        if top < ANTARCTIC_LIMIT:
            # A ring that stays on one parallel is where the source cut Antarctica off the pole.
            coasts = [ring for ring in rings if len({y for _, y in ring}) > 1]
            yield from (ring_line("antarctic", ring) for ring in coasts)
        elif len(rings[0]) > 3:
            yield ring_line("land", rings[0])
            yield from (ring_line("hole", ring) for ring in rings[1:])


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
            text = "".join(f"{line}\n" for line in land_lines(json.load(member)))
            Path(__file__).with_name(f"land-{scale}.txt").write_text(text, encoding="ascii")


if __name__ == "__main__":
    main()
