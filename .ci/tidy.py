"""Runs clang-tidy on the C++ sources under the given folders (default: all of them).

Most of clang-tidy's time goes to Boost's headers, so the files of one folder that share their flags
are checked as one translation unit. Their file-local names must therefore differ.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
Flags = tuple[str, ...]


def sources_of(unit: Path) -> list[Path]:
    """The files that a translation unit compiles: itself, or those that a unity file includes."""
    if unit.parent.name == "Unity":
        return [Path(name) for name in re.findall(r'#include "(.+)"', unit.read_text())]
    return [unit] if unit.suffix == ".cpp" else []


def groups(wanted: list[Path]) -> list[tuple[Flags, list[Path]]]:
    found: dict[tuple[Path, Flags], list[Path]] = defaultdict(list)
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text()):
        # Clang cannot read GCC's precompiled headers.
        words = shlex.split(re.sub(r"-Winvalid-pch -include \S+", "", entry["command"]))
        flags = tuple(word for word in words[1:words.index("-o")] if word != "-Werror")
        for file in sources_of(Path(entry["file"])):
            if any(file.is_relative_to(folder) for folder in wanted):
                found[file.parent, flags].append(file)
    return [(flags, files) for (_, flags), files in found.items()]


def passes(group: tuple[Flags, list[Path]]) -> bool:
    flags, files = group
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{file}"  // NOLINT\n' for file in files)
        unit.flush()
        done = subprocess.run(
            ["clang-tidy-16", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", unit.name, "--",
             *flags, "-Wno-unknown-warning-option", "-Wno-ignored-optimization-argument"],
            capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    work = groups([Path(name).resolve() for name in sys.argv[1:]] or [ROOT])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, work))
    print(f"clang-tidy: {sum(results)} of {len(results)} folders are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
