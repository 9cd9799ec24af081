"""The findings away from the site: as Markdown, as CSV and as JSON."""

import csv
import io
import json
import re

from . import wording
from .book import VERDICTS, Book, Claim, tally
from .markup import markdown_again, markdown_code, markdown_text


def _counts(book: Book) -> list[str]:
    rows = [["source", "claims", *VERDICTS, "not checkable"], ["---"] + ["---:"] * 8]
    sources = [(markdown_text(s.id), s.claims, s.unchecked) for s in book.sources]
    for name, claims, unchecked in sources + [("**all**", book.claims, book.unchecked)]:
        counts = tally(claims)
        numbers = [len(claims), *(counts[verdict] for verdict in VERDICTS), len(unchecked)]
        rows.append([name, *map(str, numbers)])
    return [f"| {' | '.join(row)} |" for row in rows]


def _statement(claim: Claim) -> str:
    if claim["kind"] != "number":
        text = f"The {claim['kind']} {markdown_code(claim['printed'])} {wording.outcome(claim)}."
        if claim["corrected"] and claim["corrected"]["holds"]:
            text += f" It holds as {markdown_code(claim['corrected']['text'])}."
        return text
    unit = f" {markdown_text(claim['unit'])}" if claim["unit"] else ""
    printed, true = markdown_text(claim["printed"]), markdown_text(wording.true_value(claim))
    if claim.group == "undetermined":
        span = " to ".join(wording.figures(end, 5) for end in claim["range"] or [])
        return (f"Printed **{printed}**{unit}; the preferred reading gives **{true}**"
                + (f", and the readings run from {span}." if span else "."))
    sizes = filter(None, [wording.relative_size(claim), wording.last_places(claim)])
    return (f"Printed **{printed}**{unit}, true **{true}** ({wording.reference_value(claim)}): "
            f"off by {', or '.join(sizes) or 'an amount too large to state'}.")


def _finding(claim: Claim, suggestions: bool) -> list[str]:
    lines = [f"- **{markdown_text(claim.chapter.short + ', ' + claim.place)}** "
             f"({markdown_code(claim['source'] + '/' + claim['id'])}): {claim['verdict']}.  ",
             f"  {_statement(claim)}"]
    if claim["note"]:
        lines[-1] += f" {markdown_again(claim['note'])}"
    for cause in wording.telling_causes(claim):
        lines.append(f"  - Cause: {markdown_again(cause['why'].rstrip('.'))}. "
                     f"This {wording.cause_effect(cause)}.")
    for suggestion in claim["suggestions"][:1] if suggestions else []:
        lines.append(f"  - A guess, found by search: {markdown_text(suggestion['description'])}")
    return lines


def _errata(book: Book, suggestions: bool) -> list[str]:
    lines = []
    for group, claims in book.errata:
        lines += ["", f"## {group.title} ({len(claims):,})", "", group.meaning, ""]
        for claim in claims:
            lines += _finding(claim, suggestions)
    return lines or ["", "No claim was found to differ from its true value."]


def _sources(book: Book) -> list[str]:
    return ["", "## Sources", ""] + [
        f"- {markdown_code(source.id)}: {markdown_text(source.citation or source.title)}"
        for source in book.sources]


def discrepancies_markdown(book: Book) -> str:
    """Only reference values, to digits that are the same on every machine."""
    lines = ["# Discrepancies", "",
             "Each printed claim that the audit does not confirm, the gravest first. "
             "`cartaudit audit --report` writes this file from the cases."]
    return "\n".join(lines + [""] + _counts(book) + _errata(book, False) + _sources(book)) + "\n"


def report_markdown(book: Book) -> str:
    lines = ["# Audit report", "", *_counts(book)]
    faults = [f"{claim['source']}/{claim['id']}: {problem['message']}"
              for claim in book.failed for problem in claim["problems"]]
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
    writer.writerow(keys + ["last_places", "relative", "cause", "note"])
    for claim in book.findings:
        gap = claim["gap"] or {}
        cause = "; ".join(f"{cause['why']} ({wording.cause_effect(cause)})"
                          for cause in wording.telling_causes(claim))
        row = [claim[key] for key in keys]
        row += [gap.get("last_places"), gap.get("relative"), cause, claim["note"]]
        writer.writerow(map(_inert, row))
    return text.getvalue()


def errata_json(book: Book) -> str:
    findings = {"schema": book.results["schema"], "claims": [claim.data for claim in book.findings]}
    return json.dumps(findings, ensure_ascii=False) + "\n"
