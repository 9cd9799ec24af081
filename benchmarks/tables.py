"""The measurements as Markdown. A row appears if everything that it compares was run."""

import json
from collections.abc import Iterable, Iterator
from statistics import geometric_mean

from results import BATCHES, Results

Row = tuple[str, ...]

TITLES = {
    ("threads", "wintri"): "`parallel_forward`, a million points",
    ("project", "time"): "`project`, a million lines",
    ("integral", "gyorffy_e"): "E_K to 20 digits, Györffy's version e",
    ("integral", "moll"): "E_K to 20 digits, Mollweide",
    ("integral", "wintri"): "E_K to 20 digits, Winkel tripel",
    ("integral", "long"): "E_K to 60 digits, Winkel tripel",
    ("fit", "seven"): "the seven-coefficient fit",
    ("audit", "bundled"): "the bundled audit",
}


def table(header: Row, rows: Iterable[Row]) -> str:
    body = list(rows)
    lines = [header, ("---",) * len(header), *body] if body else []
    return "\n".join(f"| {' | '.join(line)} |".replace("|  |", "| |") for line in lines)


def duration(seconds: float) -> str:
    if seconds < 1e-4:
        return f"{seconds * 1e9:.1f} ns"
    return f"{seconds * 1e3:.1f} ms" if seconds < 1 else f"{seconds:.2f} s"


def against(target: str, met: bool) -> str:
    return f"{target}: {'met' if met else '**missed**'}"


def compared(work: str, ours: float, peer: str, theirs: float, target: float) -> Row:
    ratio = theirs / ours
    return (work, duration(ours), peer, duration(theirs), f"{ratio:.2f}",
            against(f"{target:g}", ratio >= target))


def point_seconds(results: Results, part: str, work: str, contender: str) -> float:
    points = results.least(part, work, contender, "points")
    return results.least(part, work, contender, "cpu_time") / 1e9 / points


def batch_ratio(results: Results, part: str, work: str, path: str) -> float:
    return point_seconds(results, part, work, "proj") / point_seconds(results, part, work, path)


def batch_rows(results: Results, part: str, path: str) -> Iterator[Row]:
    if not (works := results.works(part, path, "proj")):
        return
    peer, target = ("`proj_factors`", 15) if part == "tissot" else ("`proj_trans_generic`", 5)
    name = part.replace("tissot", "Tissot")
    ours, theirs = (geometric_mean(point_seconds(results, part, work, who) for work in works)
                    for who in (path, "proj"))
    yield compared(f"{name}, geometric mean of {len(works)}", ours, peer, theirs, target)
    worst = min(works, key=lambda work: batch_ratio(results, part, work, path))
    yield compared(f"{name}, least ratio: `{worst}`", point_seconds(results, part, worst, path),
                   peer, point_seconds(results, part, worst, "proj"), 1)


def one_core(results: Results, path: str) -> Iterator[Row]:
    def cpu(part: str, work: str, contender: str) -> float:
        return results.least(part, work, contender, "cpu_seconds")

    for part in BATCHES:
        yield from batch_rows(results, part, path)
    for work in results.works("project", "jobs 1", "proj"):
        yield compared(TITLES["project", work], cpu("project", work, "jobs 1"), "`proj`",
                       cpu("project", work, "proj"), 5)
        ours, theirs = (results.least("project", work, who, "user_seconds")
                        for who in ("jobs 1", "proj"))
        yield compared("the same, without the kernel's time", ours, "`proj`", theirs, 5)
    for work in results.works("integral", "jobs 1", "mpmath"):
        yield compared(TITLES["integral", work], cpu("integral", work, "jobs 1"),
                       "mpmath", cpu("integral", work, "mpmath"), 5)


def two_cores(results: Results) -> Iterator[Row]:
    for (part, work), title in TITLES.items():
        if work in results.works(part, "jobs 1", "jobs 2"):
            one, two = (results.wall_seconds(part, work, f"jobs {jobs}") for jobs in (1, 2))
            ratio = one / two
            yield title, duration(one), duration(two), f"{ratio:.2f}", against("1.8", ratio >= 1.8)


def totals(results: Results) -> Iterator[Row]:
    for work in results.works("audit", "jobs 2"):
        claims = len(json.loads(results.output("audit", work, "jobs 2"))["claims"])
        seconds = results.wall_seconds("audit", work, "jobs 2")
        megabytes = results.least("audit", work, "jobs 2", "peak_bytes") / 1e6
        yield (f"the bundled audit: {claims} claims", duration(seconds),
               against("30 s", seconds <= 30))
        yield "its CPU time", duration(results.least("audit", work, "jobs 2", "cpu_seconds")), ""
        yield ("its peak memory, with its child processes", f"{megabytes:.0f} MB",
               against("500 MB", megabytes < 500))
    for work in results.works("project", "1", "10"):
        short, long = (results.least("project", work, size, "peak_bytes") / 1e6
                       for size in ("1", "10"))
        yield ("`project`'s peak memory: a million lines, and ten million",
               f"{short:.1f} MB, {long:.1f} MB", against("constant", long < short + 2))
    for work in results.works("fit", "jobs 2"):
        fit = json.loads(results.output("fit", work, "jobs 2"))
        yield (f"the seven-coefficient fit: {fit['evaluations']} integrals from {fit['starts']} "
               f"starts, to E_K = {float(fit['reference']):.6f}",
               duration(results.wall_seconds("fit", work, "jobs 2")), "")


def simd_paths(results: Results) -> Iterator[Row]:
    for path in ("avx512", "avx2", "portable"):
        ratios = [[batch_ratio(results, part, work, path)
                   for work in results.works(part, path, "proj")] for part in BATCHES]
        if any(ratios):
            yield (f"`{path}`", *(f"{geometric_mean(each):.1f} ({min(each):.1f})" if each else ""
                                  for each in ratios))


def projections(results: Results, path: str) -> Iterator[Row]:
    def cell(part: str, work: str) -> str:
        if work not in results.works(part, path, "proj"):
            return ""
        return (f"{point_seconds(results, part, work, path) * 1e9:.1f} "
                f"({batch_ratio(results, part, work, path):.1f})")

    works = (work for part in BATCHES for work in results.works(part, path, "proj"))
    for work in dict.fromkeys(works):
        yield (f"`{work}`", *(cell(part, work) for part in BATCHES))


def caution(results: Results) -> str:
    share = results.share_of_a_core()
    return "" if share > 0.9 else (
        f"**The machine was busy: a thread got {share:.0%} of a core, so wall times mean little.**")


def markdown(results: Results, path: str) -> str:
    kinds = ("forward", "inverse", "Tissot")
    return "\n\n".join(filter(None, [
        table(("one core, CPU time", "cartaudit", "peer", "its time", "ratio", "target"),
              one_core(results, path)),
        caution(results),
        table(("wall time", "one core", "two cores", "ratio", "target"), two_cores(results)),
        table(("on two cores", "measured", "target"), totals(results)),
        table(("ratio to PROJ: geometric mean (least)", *kinds), simd_paths(results)),
        table(("ns for a point (ratio to PROJ)", *kinds), projections(results, path)),
    ]))
