"""Follows docs/tutorial.md as a reader would, and holds each command to the output shown.

The first `markdown` block replaces the case, and later ones are added to it. In output, `...`
stands for the rest of a word or line, and alone on a line for any lines.
"""

import os
import re
import subprocess
from pathlib import Path

from conftest import PROGRAM, ROOT

BLOCK = re.compile(r"^(`{3,})(\w+)\n(.*?)^\1$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def shows(shown, output):
    pattern = "".join(
        r"(?:.*\n)*" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + r"\n"
        for line in shown.splitlines())
    return re.fullmatch(pattern, output) is not None


def run_as_shown(command, shown, folder):
    path = f"{Path(PROGRAM).resolve().parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command], cwd=folder, env={**os.environ, "PATH": path},
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        encoding="utf-8", timeout=900)
    assert done.returncode == (1 if command.endswith("# exits with 1") else 0), done.stdout
    assert shows(shown, done.stdout), f"$ {command}\n{done.stdout}"


def test_dots_hide_only_what_they_stand_for():
    assert shows("a 1.2...\n...\nend\n", "a 1.25\nb\nc\nend\n")
    assert not shows("a 1.2...\n...\nend\n", "a 1.35\nend\n")
    assert not shows("a...\n", "a\nb\n")


def test_the_tutorial_runs_as_it_is_shown(tmp_path):
    text = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
    case, mode, commands = tmp_path / "natural-earth.md", "w", 0
    for _, language, body in BLOCK.findall(text):
        if language == "markdown":
            with case.open(mode, encoding="utf-8") as file:
                file.write(body + "\n")
            mode = "a"
        else:
            assert language == "console"
            for command, shown in COMMAND.findall(body):
                run_as_shown(command, shown, tmp_path)
                commands += 1

    assert commands == text.count("\n$ ") > 0
    assert case.read_text(encoding="utf-8").count('expect = "discrepant"') == 1
    chapter = (tmp_path / "report/chapter-natural-earth.html").read_text(encoding="utf-8")
    assert 'id="figure-distortion"' in chapter
    assert "2.240027" in chapter
