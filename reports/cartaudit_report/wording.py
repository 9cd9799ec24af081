"""Puts a claim's results into words. It rounds for display, and computes nothing else."""

import math
from decimal import Context, Decimal

from markupsafe import Markup

from .book import Claim, Json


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
    return figures(claim["reference"], max(7, len(printed.as_tuple().digits) + 3))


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


def relative_size(claim: Claim) -> str:
    size = claim.size
    if claim["kind"] != "number" or not math.isfinite(size) or size == 0:
        return ""
    if size >= 1e-4:
        return percent(size)
    return f"{figures(1e6 * size, 2)} ppm" if size >= 1e-8 else f"{size:.1e} of itself"


def last_places(claim: Claim) -> str:
    places = (claim["gap"] or {}).get("last_places")
    if places is None:
        return ""
    places = abs(places)
    amount = f"{places:,.0f}" if 10 <= places < 1e7 else figures(places, 2)
    return f"{amount} in the last place"


def outcome(claim: Claim) -> str:
    """What became of a formula, bound, property or optimum. It is the same on every machine."""
    if claim["verdict"] is None:
        return "no value"
    if optimum := claim["optimum"]:
        at_printed = figures(optimum["value_at_printed"], 4)
        if claim["verdict"] == "confirmed":
            return f"no better than {at_printed} was found"
        return f"gives {at_printed}, where {figures(optimum['best_value'], 4)} can be had"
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
        return "No cause is stated." if claim["kind"] == "number" else ""
    return claim.judged.meaning


def error_text(error: Json) -> str:
    place = ":".join(str(part) for part in (error["file"], error["line"]) if part)
    return f"{place}: {error['message']}" if place else str(error["message"])
