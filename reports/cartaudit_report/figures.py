"""Turns a figure's data into picture files, and into what a page needs to show them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from .book import Claim, Json, Names
from .maps import Legend, draw_map, legend
from .wording import true_value


@dataclass
class Panel:
    file: str
    width: int
    height: int
    title: str = ""
    narrow: "Panel | None" = None  # The same chart, laid out for a phone.


@dataclass
class Plate:
    """The pictures of one <figure>."""

    kind: str
    panels: list[Panel] = field(default_factory=list)
    legends: list[Legend] = field(default_factory=list)
    routes: dict[str, bool] = field(default_factory=dict)  # By label: whether it is straight.


class Studio:
    """Draws plates, and keeps their files."""

    def __init__(self) -> None:
        self.files: dict[str, str] = {}
        self._names = Names()

    def _keep(self, name: str, svg: str) -> str:
        file = f"figures/{self._names.take(name)}.svg"
        self.files[file] = svg
        return file

    def maps(self, name: str, panels: Sequence[Json]) -> Plate:
        plate = Plate("maps")
        for layers in panels:
            svg, frame = draw_map(layers)
            plate.panels.append(
                Panel(self._keep(name, svg), frame.width, frame.height, layers.get("title", "")))
            key = legend(layers)
            if key is not None and "sea" in layers and key not in plate.legends:
                plate.legends.append(key)
            plate.routes.update((route["label"], route["straight"])
                                for route in layers.get("routes", []) if route["label"])
        return plate

    def figure(self, name: str, data: Json, claims: Sequence[Claim]) -> Plate | None:
        """None for a ranking of which no claim has a value in this audit."""
        if data["kind"] == "maps":
            return self.maps(name, data["panels"])
        from . import charts  # Matplotlib takes longer to import than a small site takes to write.

        plot = charts.plot_curves
        if data["kind"] == "ranking":
            plot, data = charts.plot_ranking, {**data, "rows": _ranked(data["rows"], claims)}
            if not data["rows"]:
                return None
        wide = self._chart(name, charts.draw_chart(plot, data, charts.WIDE))
        wide.narrow = self._chart(f"{name}-narrow", charts.draw_chart(plot, data, charts.NARROW))
        return Plate("chart", [wide])

    def _chart(self, name: str, svg: str) -> Panel:
        width, height = re.findall(r'"([\d.]+)pt"', svg)[:2]
        return Panel(self._keep(name, svg), round(float(width)), round(float(height)))


def _ranked(rows: Sequence[Json], claims: Sequence[Claim]) -> list[Json]:
    by_id = {claim["id"]: claim for claim in claims if claim["reference"]}
    ranked = []
    for row in rows:
        if claim := by_id.get(row["id"]):
            differs = claim["verdict"] != "confirmed"
            text = claim["printed"] + (f" → {true_value(claim)}" if differs else "")
            ranked.append({**row, "true": float(claim["reference"]), "wrong": claim.is_wrong,
                           "text": text})
    return sorted(ranked, key=lambda row: float(row["true"]))
