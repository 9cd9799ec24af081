"""Lays out a case: its prose, with results, rebuilt tables and figures where their blocks stood."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from .book import Claim, Json, Names, Source, Verdict
from .figures import Plate, Studio
from .listings import coloured
from .markup import Prose

# A page shows this many claims of a block, or of a group of the errata. The downloads have all.
MOST_SHOWN = 1000
_LONGEST_TOML = 20_000


@dataclass
class Table:
    """A table of the paper, from the claims that name their cell."""

    title: str
    columns: dict[str, None] = field(default_factory=dict)
    rows: dict[str, dict[str, list[Claim]]] = field(default_factory=dict)
    verdicts: set[Verdict] = field(default_factory=set)
    has_errors: bool = False

    def add(self, claim: Claim) -> None:
        self.verdicts.add(claim.judged)
        self.has_errors |= claim.is_number and claim.group not in ("", "undetermined")
        _, row, column = claim["cell"]
        self.columns[column] = None
        self.rows.setdefault(row, {}).setdefault(column, []).append(claim)


@dataclass
class Figure:
    number: int
    anchor: str
    caption: str
    alt: str
    plate: Plate


@dataclass
class Block:
    prose: Markup | None = None
    toml: Markup | None = None
    defines: bool = False  # It holds only a few definitions, which are shown unfolded.
    tables: list[Table] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    folded: list[Claim] = field(default_factory=list)  # Confirmed, and already shown in a table.
    left_out: int = 0
    unchecked: list[Json] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    twins: list[str] = field(default_factory=list)


class Chapter:
    def __init__(self, source: Source, pages: Mapping[str, str], studio: Studio) -> None:
        self.source = source
        self.figures: list[Figure] = []
        self._studio = studio
        self._anchors = Names()
        self._tables: dict[str, Table] = {}
        texts = [section["prose"] for section in source.sections if "prose" in section]
        self.prose = Prose(pages, texts)
        self.blocks = [self._block(section) for section in source.sections]
        self.prose.anchors.update(figure.anchor for figure in self.figures)
        with_prose = [block for block, section in zip(self.blocks, source.sections)
                      if "prose" in section]
        for index, block in enumerate(with_prose):
            block.prose = self.prose.stretch(index)
        self.twins = sorted({twin for block in self.blocks for twin in block.twins})

    def _block(self, section: Json) -> Block:
        block = Block(unchecked=section["unchecked"])
        self._add_claims(block, section["claims"])
        for data in section.get("figures", []):
            self._add_figure(block, data)
        toml = section.get("toml", "").strip()
        has_definitions = re.search(r"^\s*\[(let|coefficients|projection)\b", toml, re.MULTILINE)
        if (section["claims"] or has_definitions) and 0 < len(toml) <= _LONGEST_TOML:
            block.toml = coloured(toml, "toml")
            block.defines = not re.search(r"^\s*\[(\[|source)", toml, re.MULTILINE) \
                and toml.count("\n") < 14
        return block

    def _add_claims(self, block: Block, claims: list[Claim]) -> None:
        def plain(claim: Claim) -> bool:
            return claim["verdict"] == "confirmed" and not claim["problems"]

        for claim in sorted(claims, key=plain)[:MOST_SHOWN]:
            claim.in_chapter = True
        shown = [claim for claim in claims if claim.in_chapter]
        block.left_out = len(claims) - len(shown)
        block.twins = sorted({twin for claim in shown for twin in claim["twins"]})
        for claim in shown:
            if claim["cell"]:
                title = claim["cell"][0]
                if title not in self._tables:
                    self._tables[title] = Table(title)
                    block.tables.append(self._tables[title])
                self._tables[title].add(claim)
            folds = claim["cell"] and plain(claim) and not claim["note"]
            (block.folded if folds else block.claims).append(claim)

    def _add_figure(self, block: Block, data: Json) -> None:
        if data["kind"] == "fault":
            block.faults.append(data["message"])
            return
        number = len(self.figures) + 1
        name = self._anchors.take(data["id"] or str(number))
        try:
            plate = self._studio.figure(f"{self.source.slug}-{name}", data, self.source.claims)
        except (ArithmeticError, IndexError, ValueError):  # Matplotlib finds no ticks.
            block.faults.append(f"{data['place']}: no axis can hold this figure's values; "
                                "scale them nearer to 1")
            return
        if plate is not None:
            figure = Figure(number, f"figure-{name}", data["caption"], data["alt"], plate)
            self.figures.append(figure)
            block.figures.append(figure)
