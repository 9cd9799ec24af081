"""Writes reports with the built command, and opens them in headless Chromium."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

REPORTS = Path(__file__).resolve().parents[1]
PROGRAM = os.environ.get("CARTAUDIT", str(REPORTS.parent / "build/bin/cartaudit"))
sys.path.insert(0, str(REPORTS))


@pytest.fixture(scope="session")
def report():
    """report(folder, *arguments, status=0) audits with --report, and checks the exit status."""

    def run(folder, *arguments, status=0, env=None):
        done = subprocess.run([PROGRAM, "audit", *map(str, arguments), "--report", str(folder)],
                              capture_output=True, encoding="utf-8", timeout=3000,
                              env={"CARTAUDIT_PYTHON": sys.executable} | os.environ | (env or {}))
        assert done.returncode == status, done.stdout + done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    webdriver = pytest.importorskip("selenium.webdriver", reason="install python3-selenium")
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not program or not driver:
        pytest.skip("install chromium and chromium-driver")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 f"user-data-dir={tmp_path_factory.mktemp('profile')}"]:
        options.add_argument(f"--{flag}")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(service=webdriver.chrome.service.Service(driver), options=options) as it:
        yield it
