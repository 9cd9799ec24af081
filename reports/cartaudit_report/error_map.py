"""Draws the error map of a graded implementation.

    python -m cartaudit_report.error_map GRADE.json OUT.svg

GRADE.json is what `cartaudit grade --format json` prints, or - for standard input.
"""

import argparse
import io
import json
import math
import os
import sys
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

Result = dict[str, Any]

SOUND = ("passed", "conditioning")


def pole_stretched(lat: float) -> float:
    """A scale on which each decade of nearness to the equator or a pole has the same height."""
    size = abs(lat)
    odds = max(size, 1e-12) / max(90 - size, 1e-12)
    return math.copysign(math.log10(odds) + 14.5, lat)


def draw_panel(axes: Axes, results: list[Result], stretch: bool, norm: Normalize) -> Any:
    def scatter(chosen: list[Result], **style: Any) -> Any:
        lats = [pole_stretched(r["lat"]) if stretch else r["lat"] for r in chosen]
        return axes.scatter([r["lon"] for r in chosen], lats, clip_on=not chosen, **style)

    measured = sorted((r for r in results if "error" in r and r["outcome"] != "conditioning"),
                      key=lambda r: float(r["error"]))
    scatter([r for r in results if r["outcome"] == "conditioning"], s=14, facecolors="none",
            edgecolors="0.6", linewidths=0.6, label="set apart: ill-conditioned")
    dots = scatter(measured, s=12, cmap="viridis", norm=norm, linewidths=0,
                   c=[math.log10(r["error"]) if r["error"] else norm.vmin for r in measured])
    scatter([r for r in results if r["outcome"] not in SOUND], s=24, marker="x", color="#d55e00",
            linewidths=0.7, label="failed")

    axes.set(xlim=(-180, 180), xticks=range(-180, 181, 60))
    if stretch:
        lats = [sign * lat for sign in (-1, 1) for lat in (1e-6, 45, 90 - 1e-6, 90)] + [0]
        axes.set_yticks([pole_stretched(lat) if lat else 0 for lat in lats],
                        [f"{lat:.8g}" for lat in lats])
        axes.set(xlabel="longitude (°)", ylabel="latitude (°), stretched", ylim=(-29, 29))
    else:
        axes.set(ylabel="latitude (°)", ylim=(-90, 90), yticks=range(-90, 91, 30))
    return dots


def draw(grade: dict[str, Any]) -> Figure:
    results = [result for result in grade["results"] if "lon" in result]
    decades = [math.log10(r["error"]) for r in results
               if r.get("error") and r["outcome"] != "conditioning"]
    top = math.ceil(max(decades, default=0))
    norm = Normalize(min(top - 1, max(math.floor(min(decades, default=0)), top - 16)), top)

    figure = Figure(figsize=(9, 8), layout="constrained")
    plain, stretched = figure.subplots(2)
    dots = draw_panel(plain, results, False, norm)
    draw_panel(stretched, results, True, norm)
    figure.colorbar(dots, ax=[plain, stretched], label="log10 of the error in map units")
    plain.legend(loc="lower center", bbox_to_anchor=(0.5, 1.01), ncol=2, frameon=False)
    figure.suptitle(f"{grade['projection']}\n{grade['direction']}: {grade['failed']} of "
                    f"{grade['points']} points failed", parse_math=False, wrap=True)
    return figure


def save(figure: Figure, path: Path) -> None:
    """Writes the whole file or none of it, with the same bytes each time."""
    image = io.BytesIO()
    kind = path.suffix.removeprefix(".")
    with matplotlib.rc_context({"svg.hashsalt": "cartaudit"}):
        figure.savefig(image, format=kind, metadata={"Date": None} if kind == "svg" else None)
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        partial.write_bytes(image.getvalue())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Draw the error map of `cartaudit grade`.")
    parser.add_argument("grade", help="the JSON of `cartaudit grade`, or - for standard input")
    parser.add_argument("out", type=Path, help="an .svg or .png file")
    arguments = parser.parse_args()
    try:
        piped = arguments.grade == "-"
        text = sys.stdin.buffer.read() if piped else Path(arguments.grade).read_bytes()
        figure = draw(json.loads(text))
    except (OSError, ValueError, LookupError, TypeError) as error:
        sys.exit(f"{arguments.grade}: not the JSON of `cartaudit grade`: {error}")
    try:
        save(figure, arguments.out)
    except (OSError, ValueError) as error:
        sys.exit(f"{arguments.out}: cannot write the map: {error}")


if __name__ == "__main__":
    main()
