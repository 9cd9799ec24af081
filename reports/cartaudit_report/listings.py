"""The two sides' source, as it was when the program was built, with its syntax coloured."""

from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers import get_lexer_by_name


@dataclass(frozen=True)
class Listing:
    path: str
    html: Markup


def coloured(code: str, language: str) -> Markup:
    return Markup(highlight(code, get_lexer_by_name(language), HtmlFormatter(nowrap=True)))


class Listings:
    def __init__(self, folder: str) -> None:
        self._folder = Path(folder)
        self._read: dict[str, list[Listing]] = {}

    def of(self, twin: str) -> list[Listing]:
        """The files of a twin such as "geodesy/latitudes": the reference's, then the double's."""
        if twin not in self._read:
            name = Path(twin).name  # The sides do not name every folder alike.
            files = [file for side in ("reference", "impl") for ending in ("hpp", "cpp")
                     for file in sorted(self._folder.glob(f"{side}/src/*/{name}.{ending}"))]
            self._read[twin] = [Listing(file.relative_to(self._folder).as_posix(),
                                        coloured(file.read_text(encoding="utf-8"), "cpp"))
                                for file in files]
        return self._read[twin]
