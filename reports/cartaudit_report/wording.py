"""Puts a claim's results into words. It rounds for display, and computes nothing else."""

import math
import re
from decimal import Context, Decimal
from difflib import SequenceMatcher

from markupsafe import Markup

from .book import Claim, Json

_MOST_COMPARED = 500  # The words of a formula. Comparing two takes up to the cube of this.


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def figures(value: str | float | None, digits: int = 12) -> str:
    """`value` to at most `digits` significant figures."""
    if value is None or value == "":
        return "no value"
    number = Context(prec=digits).create_decimal(str(value))
    if isinstance(value, float):
        number = number.normalize()
    return f"{number:f}" if -7 < number.adjusted() < 12 else f"{number:e}"


def percent(fraction: float | None) -> str:
    return "an unknown part" if fraction is None else f"{figures(100 * fraction, 2)}%"


def true_value(claim: Claim) -> str:
    """A number as it should have been printed."""
    return str(claim["correct"] or figures(claim["reference"]))


def reference_value(claim: Claim) -> str:
    """A number's true value, to at least three figures more than were printed where it has them."""
    printed = Decimal("".join(c for c in claim["printed"] if c in "0123456789") or 0)
    return figures(claim["reference"], max(5, len(printed.as_tuple().digits) + 3))


def first_wrong_digit(printed: str, correct: str) -> int | None:
    """The index in `printed` of the first character at which it departs from `correct`."""
    def digits(text: str) -> list[int]:
        return [index for index, character in enumerate(text) if character.isdecimal()]

    ours, theirs = digits(printed), digits(correct)
    if not ours or not theirs:
        return None
    if any(sign in printed[:ours[0]] for sign in "-−–") != \
            any(sign in correct[:theirs[0]] for sign in "-−–"):
        return 0
    if len(ours) != len(theirs):
        return ours[0]
    wrong = (i for i, j in zip(ours, theirs) if printed[i] != correct[j])
    return next(wrong, None)


def marked(claim: Claim) -> Markup:
    """The printed number, with its first wrong digit marked."""
    text: str = claim["printed"]
    wrong = claim.group not in ("", "undetermined") and claim["correct"]
    index = first_wrong_digit(text, claim["correct"]) if wrong else None
    if index is None:
        return Markup.escape(text)
    return Markup('{}<mark title="the first wrong digit">{}</mark>{}').format(
        text[:index], text[index], text[index + 1:])


def amended(claim: Claim) -> tuple[Markup, Markup]:
    """A statement, and its correction if one holds. If they are alike, what differs is marked."""
    printed: str = claim["printed"]
    corrected = claim["corrected"]["text"] if (claim["corrected"] or {}).get("holds") else ""
    old, new = (re.findall(r"\s*(?:[\w.]+|\S)", text) for text in (printed, corrected))
    if max(len(old), len(new)) <= _MOST_COMPARED:
        matcher = SequenceMatcher(a=[word.strip() for word in old],
                                  b=[word.strip() for word in new], autojunk=False)
        if matcher.ratio() >= 0.75:
            steps = matcher.get_opcodes()
            return (_joined("mark", [(old[i:j], step) for step, i, j, _, _ in steps]),
                    _joined("ins", [(new[i:j], step) for step, _, _, i, j in steps]))
    return Markup.escape(printed), Markup.escape(corrected)


def _joined(tag: str, stretches: list[tuple[list[str], str]]) -> Markup:
    html = Markup()
    for words, step in stretches:
        text = "".join(words)
        if step == "equal" or not text:
            html += text
        else:
            html += " " * text[0].isspace() + Markup("<{0}>{1}</{0}>").format(tag, text.strip())
    return html


def relative_size(claim: Claim) -> str:
    size = claim.size
    if not claim.is_number or not math.isfinite(size) or size == 0:
        return ""
    if size >= 1e-4:
        return percent(size)
    return f"{figures(1e6 * size, 2)} ppm" if size >= 1e-8 else f"{size:.1e} of itself"


def last_places(claim: Claim) -> str:
    places = (claim["gap"] or {}).get("last_places")
    if places is None:
        return ""
    places = abs(places)
    amount = f"{places:,.0f}" if 10 <= places < 1e12 else figures(places, 2)
    return f"{amount} in the last place"


def spread(claim: Claim) -> str:
    """The range of a number's readings; empty if they agree."""
    low, high = (figures(end, 5) for end in claim["range"] or (None, None))
    return f"{low} to {high}" if low != high else ""


def outcome(claim: Claim) -> str:
    """What became of a formula, bound, property or optimum."""
    if claim["verdict"] is None:
        return "no value"
    if optimum := claim["optimum"]:
        printed, best = optimum["value_at_printed"], optimum["best_value"]
        if claim["verdict"] == "confirmed":
            return f"no better than {figures(printed, 4)} was found"
        digits = next((n for n in range(5, 12) if figures(printed, n) != figures(best, n)), 12)
        return f"gives {figures(printed, digits)}, where {figures(best, digits)} can be had"
    return {"confirmed": "holds",
            "rounded-inputs": "holds as far as its coefficients’ rounding allows",
            "undetermined": "depends on the reading"}.get(claim["verdict"], "does not hold")


def worst_point(relation: Json) -> str:
    where = ", ".join(f"{name} = {value}" for name, value in relation["at"].items())
    points = count(relation["points"], "point")
    tried = f"Holds at {points}." if relation["holds"] else \
        f"Fails at {relation['failures']:,} of {points}."
    sides = f"the left side gives {figures(relation['left'])}, and the right " \
        + figures(relation["right"])
    if not where:
        return sides.capitalize() + "."
    return f"{tried} At worst, where {where}, {sides}."


def cause_effect(cause: Json) -> str:
    if cause["reproduces"]:
        return "reproduces the printed digits"
    if cause["share"] is not None and cause["share"] >= 0.005:
        share = "over 99%" if cause["share"] >= 0.995 else percent(cause["share"])
        return f"closes {share} of the gap"
    return "does not close the gap"


def telling_causes(claim: Claim) -> list[Json]:
    """The stated causes that reproduce the printed number, or else those that come nearer to it."""
    causes = claim["causes"] or []
    return ([cause for cause in causes if cause["reproduces"]]
            or [cause for cause in causes if (cause["share"] or 0) >= 0.005])


def summary(claim: Claim) -> str:
    """A sentence for a finding whose case gives neither a note nor a cause."""
    if claim["verdict"] == "discrepant":
        return "No cause is stated." if claim.is_number else ""
    return claim.judged.meaning


def error_text(error: Json) -> str:
    place = ":".join(str(part) for part in (error["file"], error["line"]) if part)
    return f"{place}: {error['message']}" if place else str(error["message"])
