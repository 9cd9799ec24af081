"""Makes every file of the site, in memory."""

import json
from pathlib import Path, PurePath

from jinja2 import Environment, FileSystemLoader

from . import findings, wording
from .assets import assets
from .book import UNEVALUATED, VERDICTS, Book, tally
from .chapters import MOST_SHOWN, Chapter
from .figures import Studio
from .gallery import cover, gallery
from .listings import Listings
from .markup import Prose, mathematics


def build_site(book: Book) -> tuple[dict[str, bytes], list[str]]:
    """The files by name, and a message for each figure that could not be drawn."""
    files = assets()
    studio = Studio()
    pages = {PurePath(source.path).name: source.page for source in book.sources}
    chapters = [Chapter(source, pages, studio) for source in book.sources]
    entries = gallery(book, studio)

    templates = Environment(loader=FileSystemLoader(Path(__file__).with_name("templates")),
                            autoescape=True, trim_blocks=True, lstrip_blocks=True)
    templates.filters.update(markdown=Prose(pages).inline, mathematics=mathematics,
                             thousands="{:,}".format)
    templates.globals.update(
        inline=Prose(pages).inline,
        book=book, chapters=chapters, entries=entries, say=wording, tally=tally,
        verdicts=VERDICTS, unevaluated=UNEVALUATED, most_shown=MOST_SHOWN,
        cover=cover(entries), listings=Listings(book.code_folder))

    texts = {name: templates.get_template(name).render(page=name)
             for name in ("index.html", "errata.html", "gallery.html", "provenance.html")}
    for chapter in chapters:
        texts[chapter.source.page] = templates.get_template("chapter.html").render(chapter=chapter)
    for entry in entries:
        texts[entry.page] = templates.get_template("projection.html").render(entry=entry)
    texts |= studio.files
    texts |= {"report.md": findings.report_markdown(book),
              "discrepancies.md": findings.discrepancies_markdown(book),
              "errata.csv": findings.errata_csv(book),
              "errata.json": findings.errata_json(book),
              "results.json": json.dumps(book.results, ensure_ascii=False) + "\n"}
    faults = [fault for chapter in chapters for block in chapter.blocks for fault in block.faults]
    return files | {name: text.encode() for name, text in texts.items()}, faults
