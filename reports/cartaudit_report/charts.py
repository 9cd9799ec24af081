"""Draws curves and rankings with Matplotlib, as SVG that follows the page's colour scheme."""

import io
import math
import re
import textwrap
import warnings
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .assets import SANS_FONT
from .book import Json
from .maps import printable
from .palette import INKS, SERIES, variables

WIDE, NARROW = 7.4, 3.7  # inches
DASHES = ["-", (0, (5, 2)), (0, (1, 1.6)), (0, (6, 2, 1, 2))]
SIDES = [(0, 1), (1, 1), (-1, 1), (0, -1), (1, -1), (-1, -1), (1, 0), (-1, 0)]
INK, MUTED, RULE, PAPER = (INKS[name].light for name in ("ink", "muted", "rule", "paper"))


@cache
def _style() -> dict[str, Any]:
    families = ["DejaVu Sans"]
    if SANS_FONT.is_file():
        font_manager.fontManager.addfont(str(SANS_FONT))
        families.insert(0, "Inter")
    return {**matplotlib.rcParamsDefault, "backend": "svg", "svg.hashsalt": "cartaudit",
            "font.family": families, "font.size": 9.5, "text.parse_math": False,
            "text.color": INK, "axes.labelcolor": INK, "axes.edgecolor": MUTED,
            "xtick.color": MUTED, "ytick.color": MUTED, "grid.color": RULE,
            "axes.spines.top": False, "axes.spines.right": False, "axes.spines.left": False,
            "ytick.major.size": 0, "ytick.minor.size": 0, "axes.axisbelow": True,
            "axes.formatter.useoffset": False, "axes.labelpad": 7, "legend.frameon": False,
            "figure.constrained_layout.use": True}


def draw_chart(plot: Callable[[Figure, Json], None], data: Json, width: float) -> str:
    """The SVG of `plot(figure, data)`, `width` inches wide."""
    svg = io.StringIO()
    with matplotlib.rc_context(_style()), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # A glyph that no font has, or a label that does not fit.
        figure = Figure(figsize=(width, 3.9 if width == WIDE else 3.3))
        plot(figure, data)
        figure.savefig(svg, format="svg", transparent=True,
                       metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
    text = re.sub(r"<!--.*?-->", "", svg.getvalue()[svg.getvalue().index("<svg"):], flags=re.S)
    for name, colour in INKS.items():
        text = text.replace(f": {colour.light}", f": var(--{name})")
    return text.replace("</style>", variables(INKS) + "</style>", 1)


def _label(text: str, figure: Figure, per_inch: float = 13) -> str:
    return textwrap.fill(printable(text), int(per_inch * figure.get_figwidth()))


def plot_curves(figure: Figure, data: Json) -> None:
    axes = figure.add_subplot()
    named = []
    for index, curve in enumerate(data["curves"]):
        xs, ys = zip(*(point or (math.nan, math.nan) for point in curve["points"]))
        line, = axes.plot(xs, ys, color=INKS[SERIES[index % len(SERIES)]].light, linewidth=1.7,
                          linestyle=DASHES[index % len(DASHES)])
        if curve["label"]:
            named.append((line, " " + _label(curve["label"], figure, 11)))
    for mark in data["marks"]:
        axes.plot(*mark["point"], "o", color=INK, markeredgecolor=PAPER, markersize=7.5, zorder=5)
    if data["log_y"]:
        axes.set_yscale("log")
        axes.yaxis.set_major_formatter(_decade_label)
        axes.yaxis.set_minor_formatter(_minor_labels(axes))
    if re.search("degrees|°", data["x_label"]) and axes.dataLim.width >= 45:
        axes.xaxis.set_major_locator(MaxNLocator(nbins=7, steps=[1, 1.5, 3, 6, 10]))
    axes.margins(x=0.02, y=0.09)
    if "y_range" in data:
        axes.set_ylim(*data["y_range"])
    if data["equal_axes"]:
        axes.set_aspect("equal", adjustable="datalim")
    axes.grid(axis="y")
    axes.set_xlabel(_label(data["x_label"], figure))
    axes.set_ylabel(textwrap.fill(printable(data["y_label"]), int(12 * figure.get_figheight())))
    if named:
        widths = [len(label) + 7 for _, label in named]  # In characters.
        room = int(13 * figure.get_figwidth())
        columns = len(named) if sum(widths) <= room else max(1, room // max(widths))
        figure.set_figheight(figure.get_figheight() + 0.21 * math.ceil(len(named) / columns))
        axes.legend(*zip(*named), loc="lower left", bbox_to_anchor=(0, 1), ncol=columns,
                    borderaxespad=0.2, borderpad=0.1, handletextpad=0.3, handlelength=2.4)
    _label_marks(figure, axes, [mark for mark in data["marks"] if mark["label"]])


def _label_marks(figure: Figure, axes: Any, marks: list[Json]) -> None:
    """Sets each label on the side of its mark where it hides the least."""
    if not marks:
        return
    figure.draw_without_rendering()
    lines = [line.get_transform().transform_path(line.get_path()) for line in axes.lines]
    taken: list[Any] = []

    def clutter(label: Any, side: tuple[int, int]) -> int:
        across, up = side
        label.set(position=(6 * across, 6 * up), ha=["center", "left", "right"][across],
                  va=["center", "bottom", "top"][up])
        box = label.get_window_extent()
        inside = axes.bbox.contains(*box.p0) and axes.bbox.contains(*box.p1)
        return int(sum(line.intersects_bbox(box, filled=False) for line in lines)
                   + 3 * box.count_overlaps(taken) + 4 * (not inside))

    for mark in marks:
        label = axes.annotate(printable(mark["label"]), mark["point"], xytext=(0, 0), fontsize=9,
                              textcoords="offset points", annotation_clip=True, in_layout=False)
        clutter(label, min(SIDES, key=partial(clutter, label)))
        taken.append(label.get_window_extent())


def _decade_label(value: float, _: int) -> str:
    power = round(math.log10(value))
    if abs(power) <= 3 or not math.isclose(value, 10.0 ** power):
        return f"{value:g}"
    return "10" + str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def _minor_labels(axes: Any) -> Callable[[float, int], str]:
    """A logarithmic axis of under two decades has too few powers of ten to be read by."""
    def label(value: float, _: int) -> str:
        low, high = axes.get_ylim()
        return f"{value:g}" if high < 100 * low and f"{value:e}"[0] in "235" else ""

    return label


def plot_ranking(figure: Figure, data: Json) -> None:
    """Rows have `label`, `printed`, `true`, `text` and `wrong`."""
    rows = data["rows"]
    narrow = figure.get_figwidth() == NARROW
    figure.set_figheight(1 + len(rows) * (0.37 if narrow else 0.25))
    axes = figure.add_subplot()
    places = range(len(rows))
    trues, printeds = [row["true"] for row in rows], [row["printed"] for row in rows]
    axes.hlines(places, trues, printeds, color=INKS["red"].light, linewidth=1.2)
    axes.plot(trues, places, "o", color=INKS["teal"].light, markersize=4.5, label="true", zorder=4)
    axes.plot(printeds, places, "D", color=INKS["red"].light, markerfacecolor="none",
              markeredgewidth=0.9, markersize=7, label="printed")
    edge = axes.get_yaxis_transform()
    for place, row in zip(places, rows):
        name = textwrap.shorten(printable(row["label"]), 28 if narrow else 38, placeholder="…")
        colour = INKS["red"].light if row["wrong"] else MUTED
        if narrow:
            axes.text(0, place - 0.25, name, transform=edge, fontsize=8.5)
            axes.text(1, place - 0.25, row["text"], transform=edge, ha="right", fontsize=8.5,
                      color=colour)
        else:
            axes.text(-0.02, place, name, transform=edge, ha="right", va="center")
            axes.text(1.02, place, row["text"], transform=edge, va="center", color=colour)
    axes.set_yticks(places, [""] * len(rows))
    axes.set_ylim(len(rows) - 0.4, -0.9)
    axes.locator_params(axis="x", nbins=5)
    axes.grid(axis="y")
    axes.set_xlabel(_label(data["x_label"], figure))
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=2, borderaxespad=0, borderpad=0.1,
                handletextpad=0.1)
