"""Runs the benchmarks, and prints their ratios as the Markdown of docs/performance.md.

The exit status is 1 if a benchmark failed or two contenders disagreed. A missed target is no error.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import gmpy2
import mpmath
from results import Results, disagreements
from tables import markdown

PARTS = "forward, inverse, tissot, threads, project, integral, fit, audit"


def machine(context: dict[str, Any]) -> str:
    processor = Path("/proc/cpuinfo").read_text()

    def field(name: str) -> str:
        found = re.search(rf"^{name}\s*: (.*)", processor, re.MULTILINE)
        return found[1] if found else "unknown"

    return (f"{field('model name')} (family {field('cpu family')}, model {field('model')}), "
            f"{len(os.sched_getaffinity(0))} cores, `{context['simd_path']}` path.\n"
            f"{context['compiler'].replace('GNU', 'GCC')}, "
            f"PROJ {context['proj']}, mpmath {mpmath.__version__} with "
            f"gmpy2 {gmpy2.version()} on Python {sys.version.split()[0]}.")


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("programs", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("part", nargs="?", default="",
                        help=f"run only the names that match this regular expression: {PARTS}")
    arguments = parser.parse_args()
    record = arguments.programs.parent / "benchmarks.json"
    if not arguments.part:
        print("Timing everything takes about three minutes.", file=sys.stderr)
    with tempfile.TemporaryDirectory() as scratch:
        done = subprocess.run(
            [arguments.programs / "cartaudit_benchmarks", f"--benchmark_filter={arguments.part}",
             f"--benchmark_out={record}", "--benchmark_enable_random_interleaving=true",
             arguments.programs / "cartaudit", sys.executable,
             Path(__file__).with_name("mpmath_peer.py"), scratch],
            stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        print(f"{done.stderr}The benchmarks did not run. Their parts are {PARTS}.", file=sys.stderr)
        return 2
    document = json.loads(record.read_text())
    results = Results(document["benchmarks"])
    print(machine(document["context"]), markdown(results, document["context"]["simd_path"]),
          sep="\n\n")
    faults = results.errors + list(disagreements(results))
    if faults:
        print(done.stderr, *faults, sep="\n", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
