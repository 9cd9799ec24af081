#!/usr/bin/env python3
"""Grades the libraries that are installed, and prints the tables of docs/scorecard.md."""

import argparse
import json
import os
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PEERS = Path(__file__).resolve().parent
PROGRAM = os.environ.get("CARTAUDIT", str(PEERS.parent / "build/bin/cartaudit"))
RADIUS = "6371000"

D3_NAMES = {
    "eqc": "geoEquirectangular", "cea": "geoCylindricalEqualArea", "merc": "geoMercator",
    "laea": "geoAzimuthalEqualArea", "sinu": "geoSinusoidal", "moll": "geoMollweide",
    "eck3": "geoEckert3", "eck4": "geoEckert4", "eck5": "geoEckert5", "eck6": "geoEckert6",
    "mbtfps": "geoMtFlatPolarSinusoidal", "kav7": "geoKavrayskiy7", "eqearth": "geoEqualEarth",
    "goode": "geoHomolosine", "aitoff": "geoAitoff", "wintri": "geoWinkel3",
    "vandg": "geoVanDerGrinten",
}
PROJ4JS_NAMES = {"eqc", "cea", "merc", "laea", "sinu", "moll", "eck6", "eqearth", "vandg"}
CONIC_OPTIONS = {
    f"+proj=cea +R={RADIUS}": f"-a 0 0 -e {RADIUS} 0",
    f"+proj=merc +R={RADIUS}": f"-c 0 0 -e {RADIUS} 0",
    "+proj=cea +lat_ts=30 +ellps=WGS84": "-a 30 -30",
    "+proj=merc +ellps=WGS84": "-c 0 0",
    "+proj=laea +lat_0=90 +ellps=WGS84": "-a 90 90",
}
SPHERICAL = {f"+proj={name} +R={RADIUS}": name for name in D3_NAMES}
PROJECTIONS = list(dict.fromkeys(
    [*SPHERICAL, *CONIC_OPTIONS, "+proj=sinu +ellps=WGS84", "+proj=eqearth +ellps=WGS84"]))


@dataclass
class Library:
    name: str
    version: str | None  # None if it is not installed.
    commands: dict[str, list[str]]  # For each PROJ string that it has.


def version_printed(command: list[str], word: int) -> str | None:
    if not shutil.which(command[0]):
        return None
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return (done.stdout + done.stderr).splitlines()[0].split()[word].rstrip(",")


def npm_version(package: str) -> str | None:
    manifest = PEERS / "node_modules" / package / "package.json"
    return str(json.loads(manifest.read_bytes())["version"]) if manifest.exists() else None


def libraries() -> list[Library]:
    return [
        Library("cartaudit", version_printed([PROGRAM, "--version"], 1),
                {p: [PROGRAM, "project", p] for p in PROJECTIONS}),
        Library("PROJ", version_printed(["proj"], 1),
                {p: [f"{PEERS}/proj.sh", p] for p in PROJECTIONS}),
        Library("GeographicLib", version_printed(["ConicProj", "--version"], -1),
                {p: [f"{PEERS}/geographiclib.sh", o] for p, o in CONIC_OPTIONS.items()}),
        Library("d3-geo-projection", npm_version("d3-geo-projection"),
                {p: ["node", f"{PEERS}/d3.js", D3_NAMES[n], RADIUS] for p, n in SPHERICAL.items()}),
        Library("proj4js", npm_version("proj4"),
                {p: ["node", f"{PEERS}/proj4js.js", p] for p in PROJECTIONS
                 if p.split()[0].removeprefix("+proj=") in PROJ4JS_NAMES}),
    ]


def grade(projection: str, command: list[str], flags: list[str], points: int) -> dict[str, Any]:
    done = subprocess.run(
        [PROGRAM, "grade", projection, "--command", shlex.join(command + flags), *flags,
         "--points", str(points), "--format", "json"], stdout=subprocess.PIPE, check=False)
    if not done.stdout:
        sys.exit(f"cartaudit could not grade {projection}")
    result: dict[str, Any] = json.loads(done.stdout)
    if result["problems"]:
        sys.exit(f"{shlex.join(command)}: {'; '.join(result['problems'])}")
    return result


def wrong(result: dict[str, Any]) -> int:
    """The failures at points that have a result."""
    return int(result["failed"] - result["outcomes"]["accepted"])


def cell(result: dict[str, Any] | None) -> str:
    if result is None:
        return ""
    worst = f"{result['worst']['error']:.0e}".replace("e+0", "e").replace("e-0", "e-") \
        if result["worst"] else "none"
    return f"**{worst}** ({wrong(result)})" if wrong(result) else worst


def print_table(title: str, header: list[str], rows: list[list[str]]) -> None:
    print(f"## {title}\n")
    for row in [header, ["---"] + ["---:"] * (len(header) - 1), *rows]:
        print("| " + " | ".join(row) + " |")
    print()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=int, default=400, help="for each grade (default: 400)")
    points = parser.parse_args().points

    installed = []
    for library in libraries():
        if library.version:
            installed.append(library)
        else:
            print(f"{library.name} is not installed, and is left out", file=sys.stderr)
    directions: list[list[str]] = [[], ["--inverse"]]
    forward, inverse = (
        {library.name: {p: grade(p, c, flags, points) for p, c in library.commands.items()}
         for library in installed} for flags in directions)

    def totals(library: Library) -> list[str]:
        there, back = forward[library.name].values(), inverse[library.name].values()
        outside = [r for result in back for r in result["results"] if r["place"] == "outside"]
        return [library.name, str(library.version), str(len(there)),
                str(sum(not wrong(result) for result in there)),
                str(sum(not wrong(result) for result in back)),
                f"{sum(r['outcome'] == 'passed' for r in outside)} of {len(outside)}"]

    print_table("Totals", ["library", "version", "maps graded", "forward within 1 mm",
                           "inverse within 1 mm", "outside points refused"],
                [totals(library) for library in installed])
    for title, grades in (("Forward", forward), ("Inverse", inverse)):
        print_table(title, ["map", *grades],
                    [[f"`{p.removeprefix('+proj=').removesuffix(f' +R={RADIUS}')}`",
                      *(cell(of_library.get(p)) for of_library in grades.values())]
                     for p in PROJECTIONS])


if __name__ == "__main__":
    main()
