"""The audit as the report sees it: sources, their claims, and the order of the findings."""

import math
import re
import shlex
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

Json = dict[str, Any]


@dataclass(frozen=True)
class Verdict:
    name: str
    sign: str
    meaning: str


VERDICTS = {verdict.name: verdict for verdict in [
    Verdict("confirmed", "✓", "The true value, correctly rounded; or a statement that holds."),
    Verdict("truncated", "↓", "The true value, with its later digits cut off."),
    Verdict("rounded-inputs", "≈", "It differs, by no more than its printed inputs allow."),
    Verdict("explained", "!", "Wrong, and a stated cause reproduces the printed digits."),
    Verdict("discrepant", "✗", "Wrong, and no stated cause reproduces it; or a statement fails."),
    Verdict("undetermined", "?", "The source leaves out something that is needed to settle it."),
]}
UNEVALUATED = Verdict("unevaluated", "–", "It could not be evaluated.")


@dataclass(frozen=True)
class Group:
    name: str
    title: str
    singular: str
    meaning: str


# The gravest first. Each but the last is named for a severity.
GROUPS = [
    Group("wrong", "Wrong results", "wrong result",
          "Numbers that are off by a part in 10,000 or more, and formulas, bounds and optima that "
          "fail."),
    Group("minor", "Small errors", "small error",
          "More than the last digit is wrong, but by under a part in 10,000."),
    Group("last-digit", "Slips in the last digit", "slip in the last digit",
          "Cut off, rounded the wrong way, or moved by the rounding of printed coefficients."),
    Group("undetermined", "Cannot be settled", "cannot be settled",
          "The source leaves out something that is needed. The value given is that of the "
          "preferred reading."),
]


class Names:
    """Hands out names that are safe in a link and as a file, and never the same one twice."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def take(self, wish: str) -> str:
        stem = re.sub(r"[^a-z0-9_]+", "-", wish.lower()).strip("-")[:80] or "untitled"
        name, count = stem, 1
        while name in self._taken:
            count += 1
            name = f"{stem}-{count}"
        self._taken.add(name)
        return name


@dataclass(eq=False)
class Source:
    id: str
    title: str
    citation: str
    path: str
    sha256: str | None
    bundled: bool
    slug: str
    sections: list[Json]
    claims: list["Claim"] = field(default_factory=list)
    unchecked: list[Json] = field(default_factory=list)

    @property
    def page(self) -> str:
        return f"chapter-{self.slug}.html"

    @property
    def is_table(self) -> bool:
        """It is a table's file, audited with --check, and so has no text of a case."""
        return not any(section.get("toml") for section in self.sections)

    @property
    def heading(self) -> str:
        """The words of the `#` heading that opens its text, if there is one."""
        opening = self.sections[0].get("prose", "") if self.sections else ""
        heading = re.match(r"\s*# +(.+)", opening)
        return heading[1].strip("# \r") if heading else ""

    @property
    def checks(self) -> dict[str, str]:
        """The expression that each column of a bare table is held against."""
        cells = [claim for claim in self.claims if claim["cell"]] if self.is_table else []
        return {claim["cell"][2]: claim["expression"] for claim in cells}

    @property
    def is_flawless(self) -> bool:
        return bool(self.claims) and all(claim["verdict"] == "confirmed" and not claim["problems"]
                                         for claim in self.claims)

    @property
    def short(self) -> str:
        """The authors and year that start its citation, as in "Deakin (1990)"; or else its id."""
        without_initials = re.sub(r"\b[A-Z]\.[ -]*", "", self.citation)
        head = re.match(r"[^(,:;]{2,32}(\(\d{4}\w?\)|(?=[,(]))", without_initials)
        return head.group().strip() if head else self.id

    @property
    def file(self) -> str:
        return f"cases/{PurePath(self.path).name}" if self.bundled else self.path


@dataclass(eq=False)
class Claim:
    """A claim of the results. Templates reach its JSON keys as attributes."""

    data: Json
    chapter: Source
    index: int
    in_chapter: bool = False  # A very long table shows only some of its claims.

    def __getitem__(self, key: str) -> Any:
        return self.data.get(key)

    @property
    def judged(self) -> Verdict:
        return VERDICTS.get(self["verdict"], UNEVALUATED)

    @property
    def group(self) -> str:
        """The name of its group in the errata; empty if it is no finding."""
        if self["verdict"] == "undetermined":
            return "undetermined"
        return "" if self["severity"] == "none" else str(self["severity"])

    @property
    def is_number(self) -> bool:
        return bool(self["kind"] == "number")

    @property
    def is_wrong(self) -> bool:
        return self.group in ("wrong", "minor")

    @property
    def faults(self) -> list[Json]:
        """Why the audit fails here. A bare table has no pins: its wrong cells are only findings."""
        return [problem for problem in self["problems"]
                if problem["kind"] != "pin" or not self.chapter.is_table]

    @property
    def guess(self) -> str:
        """The best cause that a search found, unless the case states one that gives every digit."""
        if not self["suggestions"] or self["verdict"] == "explained":
            return ""
        return str(self["suggestions"][0]["description"])

    @property
    def anchor(self) -> str:
        return quote(f"{self['source']}/{self['id']}")

    @property
    def link(self) -> str:
        return self.chapter.page + (f"#{self.anchor}" if self.in_chapter else "")

    @property
    def place(self) -> str:
        """Where it is printed, with its row if that would name only its table."""
        table, row, _ = self["cell"] or ("", "", "")
        if row and self["where"] in ("", table) and "$" not in table + row:
            return f"{table}, {row}"
        return str(self["where"] or self["id"])

    @property
    def size(self) -> float:
        """Its relative error, to two figures so that the order is the same on every machine."""
        if self["optimum"]:
            size = self["optimum"]["gain"]
        else:
            size = (self["gap"] or {}).get("relative") if self.is_number else None
        return math.inf if size is None else float(f"{abs(size):.1e}")

    @property
    def command(self) -> str:
        words = ["cartaudit", "audit"] + ([] if self.chapter.bundled else [self.chapter.path])
        if self["cell"] and self.chapter.is_table:
            words += ["--check", f"{self['cell'][2]}={self['expression']}"]
        return shlex.join(words + ["--only", f"{self['source']}/{self['id']}"])


class Book:
    """What validation/report/report.cpp hands over."""

    def __init__(self, data: Json) -> None:
        self.results: Json = data["results"]
        self.gallery: list[Json] = data["gallery"]
        self.code_folder: str = data["code"]
        self.unchecked: list[Json] = self.results["unchecked"]
        self.sources: list[Source] = []
        slugs = Names()
        for entry, chapter in zip(self.results["sources"], data["chapters"]):
            if chapter is None:
                continue
            source = Source(**entry, **chapter, slug=slugs.take(entry["id"]))
            if source.title in ("", source.id):
                source.title = source.heading or source.id
            self.sources.append(source)
            for section in source.sections:
                section["claims"] = [Claim(self.results["claims"][index], source, index)
                                     for index in section.get("claims", [])]
                section["unchecked"] = [self.unchecked[i] for i in section.get("unchecked", [])]
                source.claims += section["claims"]
                source.unchecked += section["unchecked"]
        self.claims = [claim for source in self.sources for claim in source.claims]
        self.failed = [claim for claim in self.claims if claim.faults]
        grouped = [(group, gravest_first(c for c in self.claims if c.group == group.name))
                   for group in GROUPS]
        self.errata = [(group, found) for group, found in grouped if found]
        self.findings = [claim for _, found in self.errata for claim in found]

    def headlines(self, wrong: bool) -> list[Claim]:
        """Those that the cases name, and the gravest wrong results of a case that names none."""
        chosen = {claim for claim in self.claims if claim["headline"]}
        for source in self.sources:
            if not any(claim["headline"] for claim in source.claims):
                gravest = gravest_first(claim for claim in source.claims if claim.is_wrong)
                chosen.update(gravest[:max(1, 6 // len(self.sources))])
        ordered = self.findings + [claim for claim in self.claims if not claim.group]
        return [claim for claim in ordered if claim in chosen and claim.is_wrong == wrong]


def gravest_first(claims: Iterable[Claim]) -> list[Claim]:
    """Headlines first; then numbers by their error, and the rest in the order of their sources.

    An optimum's gain is found by a search, so it has no part in an order that is committed.
    """
    return sorted(claims, key=lambda claim: (
        not claim["headline"], not claim.is_number, -claim.size if claim.is_number else 0))


def tally(claims: Iterable[Claim]) -> Counter[str]:
    return Counter(claim.judged.name for claim in claims)
