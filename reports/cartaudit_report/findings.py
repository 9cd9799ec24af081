"""The findings away from the site: as Markdown, as CSV and as JSON."""

import csv
import io
import json
import re

from . import wording
from .book import VERDICTS, Book, Claim, tally
from .markup import markdown_again, markdown_code, markdown_text


def _table(rows: list[list[str]]) -> list[str]:
    """A bar is escaped even in code and mathematics, because cells are parted first."""
    return ["| " + " | ".join(re.sub(r"\\?\|", r"\\|", cell) for cell in row) + " |"
            for row in rows]


def _counts(book: Book) -> list[str]:
    rows = [["source", "claims", *VERDICTS, "not checkable"], ["---"] + ["---:"] * 8]
    sources = [(markdown_text(s.id), s.claims, s.unchecked) for s in book.sources]
    for name, claims, unchecked in sources + [("**all**", book.claims, book.unchecked)]:
        counts = tally(claims)
        numbers = [len(claims), *(counts[verdict] for verdict in VERDICTS), len(unchecked)]
        rows.append([name, *map(str, numbers)])
    return _table(rows)


def _place(claim: Claim) -> str:
    return f"**{markdown_text(claim.chapter.short)}**, {markdown_text(claim.place)}"


def _reasons(claim: Claim, searches: bool) -> str:
    sentences = [f"*{claim.judged.name.capitalize()}.*", markdown_again(claim["note"] or "")]
    sentences += [f"Cause: {markdown_again(cause['why'].rstrip('.'))}. "
                  f"This {wording.cause_effect(cause)}." for cause in wording.telling_causes(claim)]
    if searches and claim.guess:
        sentences.append(f"A guess, found by search: {markdown_text(claim.guess)}")
    sentences.append(markdown_code(f"{claim['source']}/{claim['id']}"))
    return " ".join(filter(None, sentences))


def _numbers(claims: list[Claim], searches: bool) -> list[str]:
    settled = claims[0].group != "undetermined"
    middle = ["true", "off by"] if settled else ["preferred reading", "all readings"]
    rows = [["where", "printed", *middle, "verdict and cause"],
            ["---", "---:", "---:", "---:", "---"]]
    for claim in claims:
        unit = f" {claim['unit']}" if claim["unit"] else ""
        if not settled:
            size = wording.spread(claim)
        else:
            sizes = [wording.relative_size(claim), wording.last_places(claim)]
            size = sizes[claim.group == "last-digit"] or "".join(sizes)
        rows.append([_place(claim), markdown_text(claim["printed"] + unit),
                     f"**{markdown_text(wording.true_value(claim))}**", size,
                     _reasons(claim, searches)])
    return ["", *_table(rows)]


def _statement(claim: Claim, searches: bool) -> list[str]:
    outcome = f"This {claim['kind']} {wording.outcome(claim)}"
    if claim["optimum"] and not searches:
        value = wording.figures(claim["optimum"]["value_at_printed"], 5)
        outcome = f"The printed coefficients give {value}"
    lines = [f"- {_place(claim)}. {_reasons(claim, searches)}",
             f"  - {outcome}: {markdown_code(claim['printed'])}"]
    if claim["corrected"] and claim["corrected"]["holds"]:
        lines.append(f"  - It holds as: {markdown_code(claim['corrected']['text'])}")
    return lines


def _errata(book: Book, searches: bool) -> list[str]:
    """What a search found may differ between machines, and is given only with `searches`."""
    lines = []
    for group, claims in book.errata:
        lines += ["", f"## {group.title} ({len(claims):,})", "", group.meaning]
        numbers = [claim for claim in claims if claim.is_number]
        if numbers:
            lines += _numbers(numbers, searches)
        if len(numbers) < len(claims):
            lines += ["", "### Formulas and other statements", ""]
            lines += [line for claim in claims if not claim.is_number
                      for line in _statement(claim, searches)]
    return lines or ["", "No claim was found to differ from its true value."]


def _sources(book: Book) -> list[str]:
    return ["", "## Sources", ""] + [
        f"- {markdown_code(source.id)}: {markdown_text(source.citation or source.title)}"
        for source in book.sources]


def discrepancies_markdown(book: Book) -> str:
    """Only reference values, to digits that are the same on every machine."""
    lines = ["# Discrepancies", "",
             "Each printed claim that the audit does not confirm, the gravest first. "
             "`cartaudit audit --report` writes this file from the cases, and "
             "`cartaudit audit --only SOURCE/ID` repeats one claim. Each finding is about the copy "
             "of the source that was at hand."]
    return "\n".join(lines + [""] + _counts(book) + _errata(book, False) + _sources(book)) + "\n"


def report_markdown(book: Book) -> str:
    lines = ["# Audit report", "", *_counts(book)]
    faults = [f"{claim['source']}/{claim['id']}: {problem['message']}"
              for claim in book.failed for problem in claim.faults]
    faults += map(wording.error_text, book.results["errors"])
    if faults:
        lines += ["", "## Why the audit failed", "", *(f"- {markdown_code(f)}" for f in faults)]
    lines += _errata(book, True)
    if book.unchecked:
        lines += ["", "## What cannot be checked", ""]
    for item in book.unchecked:
        what = markdown_text(", ".join(filter(None, [item["where"], item["printed"]])))
        lines.append(f"- {markdown_code(item['source'] + '/' + item['id'])} {what}: "
                     + markdown_again(item["reason"]))
    made = book.results["provenance"]
    libraries = ", ".join(f"{name} {version}" for name, version in made["libraries"].items())
    lines += _sources(book) + ["", "## Provenance", "",
                               f"cartaudit {made['version']}, with {libraries}. The reference "
                               f"established at least {made['digits']} digits. SHA-256:", ""]
    lines += [f"- {markdown_code(s.file)}: `{s.sha256 or 'not a file'}`" for s in book.sources]
    return "\n".join(lines) + "\n"


def _inert(cell: object) -> object:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    if isinstance(cell, str) and re.match(r"\s*[=+\-@]|[\t\r]", cell) \
            and not re.fullmatch(r"[-+][\d.,]+(e[-+]?\d+)?", cell, re.IGNORECASE):
        return "'" + cell
    return cell


def errata_csv(book: Book) -> str:
    keys = ["source", "id", "where", "kind", "verdict", "severity", "printed", "correct",
            "reference", "unit"]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(keys + ["last_places", "relative", "cause", "note", "suggestion"])
    for claim in book.findings:
        gap = claim["gap"] or {}
        cause = "; ".join(f"{cause['why']} ({wording.cause_effect(cause)})"
                          for cause in wording.telling_causes(claim))
        row = [claim[key] for key in keys]
        row += [gap.get("last_places"), gap.get("relative"), cause, claim["note"]]
        row += [suggestion["description"] for suggestion in claim["suggestions"][:1]] or [""]
        writer.writerow(map(_inert, row))
    return text.getvalue()


def errata_json(book: Book) -> str:
    findings = {"schema": book.results["schema"], "claims": [claim.data for claim in book.findings]}
    return json.dumps(findings, ensure_ascii=False) + "\n"
