"""One page for each projection, all laid out alike."""

from dataclasses import dataclass

from .book import Book, Json, Names, Source
from .chapters import Figure
from .figures import Studio

# For each map of an entry: its caption, and its alt text around the projection's title.
_VIEWS = {
    "plain": ("The graticule at 30°, with Tissot’s ellipses: each is the image of a small circle.",
              "The world in {}, with its graticule, coastlines and Tissot’s ellipses."),
    "angular": (r"The greatest angular distortion, $2\arcsin\frac{a-b}{a+b}$.",
                "The world in {}, shaded by its angular distortion."),
    "area": ("The area scale, $ab$.", "The world in {}, shaded by its area scale."),
    "error": ("The error of `impl/` against `reference/` at the middle of each cell: the worse of "
              "$x$ and $y$, each in units of its own last place.",
              "The world in {}, in cells shaded by the rounding error of its coordinates."),
}
_LOBES = (" A lobe is shifted into place, so where $x$ passes through 0, an error as small as its "
          "neighbours’ counts as many units.")
_PROPERTIES = {"equal_area": "equal-area", "conformal": "conformal",
               "ellipsoidal": "on the ellipsoid too", "in_proj": "in PROJ"}


@dataclass
class Entry:
    data: Json
    page: str
    chapter: Source | None
    figures: list[Figure]

    @property
    def properties(self) -> list[str]:
        return [words for key, words in _PROPERTIES.items() if self.data.get(key)]


def gallery(book: Book, studio: Studio) -> list[Entry]:
    names = Names()
    sources = {source.id: source for source in book.sources}
    entries = []
    for data in sorted(book.gallery, key=lambda data: "case" in data):
        name = names.take(f"{data.get('case', '')} {data['name']}")
        figures = []
        for view, layers in data.get("maps", {}).items():
            caption, alt = _VIEWS[view]
            if view == "area" and data.get("equal_area"):
                caption = "The area scale, $ab$, is the same everywhere."
            if view == "angular" and data.get("conformal"):
                caption = "No angle is distorted anywhere."
            if view == "error" and "composition/interrupt" in data["twins"]:
                caption += _LOBES
            figures.append(Figure(0, view, caption, alt.format(data["title"]),
                                  studio.maps(f"projection-{name}-{view}", [layers])))
        entries.append(Entry(data, f"projection-{name}.html", sources.get(data.get("case", "")),
                             figures))
    return entries


def cover(entries: list[Entry]) -> Entry | None:
    """The projection for the front page: a rounded one if the gallery has it."""
    drawn = [entry for entry in entries if entry.figures]
    return next((entry for entry in drawn if entry.data["name"] == "gyorffy"),
                drawn[0] if drawn else None)
