"""The two sides' source, as it was when the program was built, with its syntax coloured."""

import re
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers import get_lexer_by_name

from .publish import ReportError


@dataclass(frozen=True)
class Listing:
    path: str
    html: Markup


@dataclass(frozen=True)
class Side:
    """One side of a twin: its own files, and the headers beside them that they name."""

    own: list[Listing]
    helpers: list[Listing]


def coloured(code: str, language: str) -> Markup:
    return Markup(highlight(code, get_lexer_by_name(language), HtmlFormatter(nowrap=True)))


class Listings:
    def __init__(self, folder: str) -> None:
        self._folder = Path(folder)
        self._read: dict[Path, Listing] = {}

    def of(self, twin: str) -> list[Side]:
        """The reference's side of a twin such as "geodesy/latitudes", then the double's."""
        return [self._side(self._folder / side / "src" / f"{twin}.cpp")
                for side in ("reference", "impl")]

    def _side(self, source: Path) -> Side:
        if not source.is_file():
            raise ReportError(f"{source}: the source that the report quotes is missing; "
                              "build or install cartaudit again")
        own = _with_header(source)
        text = "".join(file.read_text(encoding="utf-8") for file in own)
        named = re.findall(rf"(?<![\w/]){source.parent.name}/(\w+)\.hpp", text)
        helpers = [file for name in dict.fromkeys(named) if name != source.stem
                   for file in _with_header(source.with_stem(name))]
        return Side(list(map(self._listing, own)), list(map(self._listing, helpers)))

    def _listing(self, file: Path) -> Listing:
        if file not in self._read:
            self._read[file] = Listing(file.relative_to(self._folder).as_posix(),
                                       coloured(file.read_text(encoding="utf-8"), "cpp"))
        return self._read[file]


def _with_header(source: Path) -> list[Path]:
    return [file for file in (source.with_suffix(".hpp"), source) if file.is_file()]
