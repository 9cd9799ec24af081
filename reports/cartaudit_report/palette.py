"""The colours of drawings, each for a light page and for a dark one."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple


class Colour(NamedTuple):
    light: str
    dark: str


INKS = {
    "paper": Colour("#fbf9f4", "#14191d"),
    "ink": Colour("#1f2a30", "#e4e1d8"),
    "muted": Colour("#5d686e", "#9ea8ad"),
    "rule": Colour("#e3ded2", "#2d363c"),
    "sea": Colour("#e4edee", "#1b272e"),
    "land": Colour("#b3bfae", "#4d5f58"),
    "teal": Colour("#1b6575", "#6fc0d0"),
    "red": Colour("#b03a2b", "#f0917f"),
    "ochre": Colour("#a8740f", "#e2b65a"),
    "violet": Colour("#6b559e", "#b7a5e6"),
    "green": Colour("#3d7a47", "#8cc794"),
}
SERIES = ["teal", "red", "ochre", "violet", "green", "muted"]

_NEUTRAL = Colour("#f7f3e6", "#20292e")
_WARM = [_NEUTRAL, Colour("#f2dba4", "#4f4a30"), Colour("#e5a66c", "#8a5c34"),
         Colour("#c4655a", "#b65a4c")]
_COOL = [_NEUTRAL, Colour("#bfdad6", "#27494f"), Colour("#5f9fb0", "#3a7f92")]
_ERROR = [*_COOL, Colour("#33477a", "#9fb4f0")]


def _along(stops: Sequence[Colour], share: float) -> Colour:
    position = share * (len(stops) - 1)
    index = min(int(position), len(stops) - 2)

    def mix(low: str, high: str) -> str:
        channels = zip(bytes.fromhex(low[1:]), bytes.fromhex(high[1:]))
        return "#" + bytes(round(a + (b - a) * (position - index)) for a, b in channels).hex()

    return Colour(*map(mix, stops[index], stops[index + 1]))


def band_colours(measure: str, levels: Sequence[float]) -> list[Colour]:
    """One for the band below each level, and one for the band above the last."""
    true = sum(level <= 1 for level in levels) if measure == "area" else 0
    above = max(1, len(levels) - true)
    return ([_along(_COOL, (true - band) / true) for band in range(true)]
            + [_along(_ERROR if measure == "error" else _WARM, band / above)
               for band in range(len(levels) - true + 1)])


def variables(colours: Mapping[str, Colour]) -> str:
    """CSS that gives each colour a variable, which follows the page's scheme."""
    light = "".join(f"--{name}:{colour.light};" for name, colour in colours.items())
    dark = "".join(f"--{name}:{colour.dark};" for name, colour in colours.items())
    return (f":root{{color-scheme:light dark;{light}}}"
            f"@media screen and (prefers-color-scheme:dark){{:root{{{dark}}}}}")
