"""Photographs a report's front page, down to its wrong numbers, for the README."""

import argparse
import io
import os
import shutil
import sys
from pathlib import Path

from PIL import Image
from selenium.webdriver import Chrome, ChromeOptions
from selenium.webdriver.chrome.service import Service

WIDTH = 1200  # CSS pixels
SCALE = 1.5
BOTTOM = """
const done = arguments[0], last = document.querySelector(".headlines") || document.body;
document.fonts.ready.then(() => done(Math.ceil(last.getBoundingClientRect().bottom)));"""


def photograph(page: Path) -> bytes:
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not program or not driver:
        sys.exit("install chromium and chromium-driver")
    options = ChromeOptions()
    options.binary_location = program
    flags = ["--headless", "--disable-gpu", "--hide-scrollbars", "--disable-lcd-text",
             "--disable-background-networking", "--disable-component-update"]
    options.arguments.extend(flags + ["--no-sandbox"] * (os.geteuid() == 0))
    with Chrome(service=Service(driver), options=options) as browser:
        def resize(height: int) -> None:
            browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
                "width": WIDTH, "height": height, "deviceScaleFactor": SCALE, "mobile": False})

        resize(800)
        browser.get(page.resolve().as_uri())
        resize(browser.execute_async_script(BOTTOM) + 24)
        return bytes(browser.get_screenshot_as_png())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("report", type=Path, help="the folder of `cartaudit audit --report`")
    parser.add_argument("picture", type=Path, help="the PNG file to write")
    arguments = parser.parse_args()
    page = arguments.report / "index.html"
    if not page.is_file():
        sys.exit(f"{page}: no such file; run `cartaudit audit --report {arguments.report}` first")
    picture = Image.open(io.BytesIO(photograph(page))).convert("RGB")
    picture = picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1)
    picture.save(arguments.picture, optimize=True)


if __name__ == "__main__":
    main()
