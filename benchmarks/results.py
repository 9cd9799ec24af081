"""Google Benchmark's records by PART/WORK/CONTENDER, and whether the contenders agreed."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

Record = dict[str, Any]

BATCHES = ("forward", "inverse", "tissot")
# In radii, radians or relatively. PROJ's iterations and differences stop well short of a double.
BATCH_GAP = 1e-6
# PROJ interpolates Robinson's table by other cubics, and rounds the constants of Goode's joint.
OTHER_CONSTANTS_GAP = {"+proj=robin": 1e-2, "+proj=goode": 1e-4}
PROJECT_GAP = 1e-6  # In metres.


class Results:
    def __init__(self, records: list[Record]) -> None:
        self.runs: dict[tuple[str, str], dict[str, list[Record]]] = defaultdict(dict)
        self.errors: list[str] = []
        for record in sorted(records, key=lambda record: int(record["family_index"])):
            part, work, contender = record["name"].split("/")[:3]
            if record.get("error_occurred"):
                self.errors.append(f"{part}/{work}/{contender}: {record['error_message']}")
            elif record["run_type"] == "iteration":
                self.runs[part, work].setdefault(contender, []).append(record)

    def works(self, part: str, *contenders: str) -> list[str]:
        """Those of `part` that all of `contenders` ran."""
        return [work for (its_part, work), runs in self.runs.items()
                if its_part == part and all(name in runs for name in contenders)]

    def least(self, part: str, work: str, contender: str, field: str) -> float:
        """The best of the repetitions: other work on the machine can only add to a time."""
        return float(min(record[field] for record in self.runs[part, work][contender]))

    def wall_seconds(self, part: str, work: str, contender: str) -> float:
        return self.least(part, work, contender, "real_time") / 1e9

    def share_of_a_core(self) -> float:
        """What the commands on one thread got of their wall time: 1 on an idle machine."""
        runs = [record for runs in self.runs.values() for record in runs.get("jobs 1", [])
                if "cpu_seconds" in record]
        wall = sum(record["real_time"] / 1e9 for record in runs)
        return float(sum(record["cpu_seconds"] for record in runs) / wall) if runs else 1

    def output(self, part: str, work: str, contender: str) -> str:
        return str(self.runs[part, work][contender][0]["label"])


def disagreements(results: Results) -> Iterator[str]:
    for part in BATCHES:
        for work in results.works(part, "proj"):
            gap = results.least(part, work, "proj", "gap")
            if gap > OTHER_CONSTANTS_GAP.get(work, BATCH_GAP):
                yield f"{part}/{work}: PROJ's results are {gap:.1e} from ours"
    for work in results.works("project", "proj -d 9"):
        if (gap := results.least("project", work, "proj -d 9", "gap")) > PROJECT_GAP:
            yield f"project: proj's results are {gap:.1e} m from ours"
    for work in results.works("integral", "jobs 1", "mpmath"):
        ours = json.loads(results.output("integral", work, "jobs 1"))["reference"]
        if ours != (theirs := results.output("integral", work, "mpmath").strip()):
            yield f"integral/{work}: mpmath gives {theirs}, and cartaudit {ours}"
    for part in ("integral", "fit", "audit"):
        for work in results.works(part, "jobs 1", "jobs 2"):
            if results.output(part, work, "jobs 1") != results.output(part, work, "jobs 2"):
                yield f"{part}/{work}: the output depends on --jobs"
