"""Draws the layers of validation/report/map.hpp as SVG."""

import math
import re
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from markupsafe import escape

from .book import Json
from .palette import INKS, Colour, band_colours, variables

Strokes = list[list[int]]

MEASURES = {"angular": ("Greatest angular distortion", "°"), "area": ("Area scale", ""),
            "error": ("Error of impl/, in ulp", "")}

STYLE = """
path,circle{fill:none;fill-rule:evenodd;stroke-linejoin:round;stroke-linecap:round;
vector-effect:non-scaling-stroke}
.sea{fill:var(--sea)}.land{fill:var(--land)}
.graticule{stroke:var(--ink);stroke-opacity:.2;stroke-width:.6}
.coast{stroke:var(--ink);stroke-opacity:.42;stroke-width:.55}
.isoline{stroke:var(--red);stroke-opacity:.6;stroke-width:.7}
.outline{stroke:var(--ink);stroke-opacity:.8;stroke-width:.9}
circle{fill:var(--red);fill-opacity:.2;stroke:var(--red);stroke-width:.8}
.route{stroke:var(--teal);stroke-width:2}.straight{stroke:var(--ochre);stroke-dasharray:5 4}
.halo{stroke:var(--paper);stroke-width:10}.dot{stroke:var(--ink);stroke-width:6.5}
text{font-family:Inter,system-ui,sans-serif;font-weight:600;fill:var(--ink);stroke:var(--paper);
stroke-opacity:.85;stroke-width:.28em;stroke-linejoin:round;paint-order:stroke}
#without-ellipses:target{display:none}
.level{font-size:.8em;font-weight:500;text-anchor:middle;stroke-opacity:.6}
"""


@dataclass(frozen=True)
class Legend:
    title: str
    colours: list[Colour]
    limits: list[str]  # Between the colours.


def legend(layers: Json) -> Legend | None:
    field = layers.get("field")
    if field is None:
        return None
    title, unit = MEASURES[field["measure"]]
    return Legend(title, band_colours(field["measure"], field["levels"]),
                  [f"{level:g}{unit}" for level in field["levels"]])


def printable(text: str) -> str:
    """`text` without the characters that XML cannot hold."""
    return re.sub("[\x00-\x1f\ufffe\uffff]", " ", text)


def _points(strokes: Strokes) -> list[tuple[int, int]]:
    return [point for stroke in strokes for point in zip(stroke[::2], stroke[1::2])]


def _path(attributes: str, strokes: Strokes) -> str:
    moves = []
    for stroke in strokes:
        steps = " ".join(str(after - before) for before, after in zip(stroke, stroke[2:]))
        moves.append(f"M{stroke[0]} {stroke[1]}l{steps.replace(' -', '-')}")
    return f'<path {attributes} d="{"".join(moves)}"/>' if moves else ""


def _ellipses(ellipses: list[list[float]]) -> str:
    """A thumbnail leaves them out, by naming their group in its address."""
    matrices = (" ".join(f"{number:.1f}" for number in (*axes, x, y)) for x, y, *axes in ellipses)
    circles = "".join(f'<circle r="1" transform="matrix({matrix})"/>' for matrix in matrices)
    return f'<g id="without-ellipses">{circles}</g>'


def _bands(layers: Json, count: int) -> list[str]:
    """Each level's places are painted over those of the level below."""
    if "sea" not in layers:
        return []
    return [_path(f'style="fill:var(--band{band})"', strokes)
            for band, strokes in zip(range(count), [layers["sea"], *layers["field"]["fills"]])]


def _level_labels(lines: list[Strokes], names: list[str], frame: "Frame") -> list[str]:
    """One label to a level, near a ray to the north-east, and clear of the others."""
    placed: list[tuple[int, int]] = []
    labels = []
    for strokes, name in zip(lines, names):
        free = [point for point in _points(strokes)[::2] if frame.holds(point) and all(
            abs(point[0] - x) > frame.width / 13 or abs(point[1] - y) > frame.width / 28
            for x, y in placed)]
        if free:
            x, y = min(free, key=lambda point: abs(frame.bearing(point) - 0.72))
            placed.append((x, y))
            labels.append(f'<text class="level" x="{x}" y="{y}" dy=".35em">{name}</text>')
    return labels


class Frame:
    """The box around a map, with a margin."""

    def __init__(self, layers: Json) -> None:
        xs, ys = zip(*_points(layers["outline"] + layers["graticule"]) or [(0, 0)])
        margin = 8 + max(max(xs) - min(xs), max(ys) - min(ys)) // 100
        self.left, self.top = min(xs) - margin, min(ys) - margin
        self.width, self.height = max(xs) + margin - self.left, max(ys) + margin - self.top

    def share(self, point: tuple[float, float]) -> tuple[float, float]:
        """From -1 to 1, rightwards and upwards."""
        return (2 * (point[0] - self.left) / self.width - 1,
                1 - 2 * (point[1] - self.top) / self.height)

    def holds(self, point: tuple[float, float]) -> bool:
        return all(abs(share) < 0.92 for share in self.share(point))

    def bearing(self, point: tuple[float, float]) -> float:
        right, up = self.share(point)
        return math.atan2(up, right)

    def text_sizes(self) -> str:
        """Keeps labels near 12 pixels, however wide the picture is shown."""
        return "".join(f"@media(min-width:{low}px){{svg{{font-size:"
                       f"{12.5 * self.width / math.sqrt(max(low, 250) * high):.0f}px}}}}"
                       for low, high in pairwise([0, 330, 420, 540, 700, 900, 1200]))


def _mark(mark: Json, middle: float, frame: Frame) -> str:
    """Its label faces away from `middle`, the marks' mean x, since routes run between them."""
    x, y = round(mark["x"]), round(mark["y"])
    right, up = frame.share((x, y))
    leftwards = right > 0.6 or (right > -0.6 and mark["x"] < middle)
    side = 'dx="-.6em" text-anchor="end"' if leftwards else 'dx=".6em"'
    return (f'<path class="halo" d="M{x} {y}h.1"/><path class="dot" d="M{x} {y}h.1"/>'
            f'<text x="{x}" y="{y}" dy="{1.1 if up > 0.85 else -0.4}em" {side}>'
            f'{escape(printable(mark["label"]))}</text>')


def draw_map(layers: Json) -> tuple[str, Frame]:
    frame = Frame(layers)
    colours = dict(INKS)
    key = legend(layers)
    if key is None:
        parts = [_path(f'class="{name}"', layers.get(name, [])) for name in ("sea", "land")]
    else:
        colours.update((f"band{band}", colour) for band, colour in enumerate(key.colours))
        parts = _bands(layers, len(key.colours))
    isolines = layers.get("field", {}).get("lines", [])
    parts += [_path(f'class="{name}"', layers.get(name, [])) for name in ("graticule", "coast")]
    parts += [_path('class="isoline"', strokes) for strokes in isolines]
    parts.append(_path('class="outline"', layers["outline"]))
    parts.append(_ellipses(layers.get("ellipses", [])))
    for route in layers.get("routes", []):
        style = "route straight" if route["straight"] else "route"
        parts.append(_path(f'class="{style}"', route["strokes"]))
    parts += _level_labels(isolines, key.limits if key else [], frame)
    marks = layers.get("marks", [])
    parts += [_mark(mark, fmean(other["x"] for other in marks), frame) for mark in marks]
    return (f'<svg xmlns="http://www.w3.org/2000/svg" '
            f'viewBox="{frame.left} {frame.top} {frame.width} {frame.height}">'
            f'<style>{variables(colours)}{frame.text_sizes()}{STYLE}</style>'
            f'{"".join(parts)}</svg>\n'), frame
