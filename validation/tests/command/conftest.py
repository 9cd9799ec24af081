"""Runs the built command as a user would."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
PROGRAM = os.environ.get("CARTAUDIT", str(ROOT / "build/bin/cartaudit"))


@pytest.fixture
def cartaudit(tmp_path):
    """cartaudit(*arguments, stdin="", status=0) runs in tmp_path, and checks the exit status."""

    def run(*arguments, stdin="", status=0, env=None):
        done = subprocess.run(
            [PROGRAM, *map(str, arguments)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True, cwd=tmp_path, timeout=900, env={**os.environ, **(env or {})})
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert done.returncode == status, done.stdout + done.stderr
        return done

    return run
