"""What every page of every report must satisfy."""

from functools import cache
from html.parser import HTMLParser
from urllib.parse import urlsplit


class Page(HTMLParser):
    """The tags of a page, with their attributes, and its text."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))
        self.ids = [attributes["id"] for _, attributes in self.tags if "id" in attributes]

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def all(self, tag):
        return [attributes for name, attributes in self.tags if name == tag]


def link_faults(site):
    """Links that lead nowhere, files that come from elsewhere, and ids that are used twice."""
    pages = {path.name: Page(path) for path in site.glob("*.html")}
    ids_of = cache(lambda path: set((pages.get(path.name) or Page(path)).ids))
    faults = []
    for name, page in pages.items():
        if len(set(page.ids)) != len(page.ids):
            faults.append(f"{name} repeats an id")
        for tag, attributes in page.tags:
            for link in filter(None, map(attributes.get, ("href", "src", "srcset"))):
                url = urlsplit(link)
                if tag == "a" and url.scheme in ("http", "https", "mailto"):
                    continue
                target = url.path or name
                if url.scheme or url.netloc or not (site / target).is_file() \
                        or url.fragment and url.fragment not in ids_of(site / target):
                    faults.append(f"{name} links to {link}")
    return faults


FAULTS_ON_SCREEN = """
const all = (selector) => [...document.querySelectorAll(selector)];
return [
  ...all(".math:not(:has(.katex))").map((e) => `not typeset: ${e.textContent}`),
  ...document.body.innerText.split("\\n").filter((line) => line.includes("$")),
  ...all("td, th").filter((e) => e.scrollWidth > e.clientWidth + 2)
    .map((e) => `spills: ${e.innerText}`),
  ...all("img").filter((e) => !e.naturalWidth || !e.alt).map((e) => `bad picture: ${e.src}`),
  ...all("figure:not(:has(figcaption))").map((e) => `no caption: ${e.id}`),
  ...(document.documentElement.scrollWidth > 390 ? ["wider than a phone"] : []),
];"""


def screen_faults(browser, path):
    """What goes wrong when the page is opened from disk, at the width of a phone."""
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": 390, "height": 800, "deviceScaleFactor": 1, "mobile": False})
    browser.get(path.as_uri())
    faults = browser.execute_script(FAULTS_ON_SCREEN)
    browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    return [f"{path.name}: {fault}"
            for fault in faults + [entry["message"] for entry in browser.get_log("browser")]]
