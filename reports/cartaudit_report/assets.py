"""The style, scripts and fonts that the site carries with it."""

import os
from pathlib import Path

from .publish import ReportError

KATEX = Path("/usr/share/javascript/katex")
SANS_FONT = Path("/usr/share/fonts/opentype/inter/Inter-Regular.otf")
_SERIF = Path("/usr/share/fonts/opentype/linux-libertine")

# The Debian package, the file, and how the style sheet knows it. Each is used if it is there.
_FONTS = [
    ("fonts-inter", SANS_FONT, "Report Sans", 400, "normal"),
    ("fonts-inter", SANS_FONT.with_stem("Inter-SemiBold"), "Report Sans", 600, "normal"),
    ("fonts-linuxlibertine", _SERIF / "LinLibertine_R.otf", "Report Serif", 400, "normal"),
    ("fonts-linuxlibertine", _SERIF / "LinLibertine_RI.otf", "Report Serif", 400, "italic"),
    ("fonts-linuxlibertine", _SERIF / "LinLibertine_RZ.otf", "Report Serif", 600, "normal"),
]


def _licence(package: str) -> dict[str, bytes]:
    notice = Path("/usr/share/doc") / package / "copyright"
    return {f"assets/licences/{package}.txt": notice.read_bytes()} if notice.is_file() else {}


def _katex() -> dict[str, bytes]:
    folder = Path(os.environ.get("CARTAUDIT_KATEX") or KATEX)
    program = [folder / "katex.min.js", folder / "katex.min.css"]
    fonts = sorted(folder.glob("fonts/*.woff2"))
    if not fonts or not all(file.is_file() for file in program):
        raise ReportError(f"{folder}: KaTeX is not here; install libjs-katex and fonts-katex, or "
                          "set CARTAUDIT_KATEX to the folder that holds katex.min.js")
    files = {f"assets/katex/{file.relative_to(folder)}": file.read_bytes()
             for file in program + fonts}
    return files | _licence("libjs-katex") | _licence("fonts-katex")


def assets() -> dict[str, bytes]:
    static = Path(__file__).with_name("static")
    files = _katex() | {f"assets/{file.name}": file.read_bytes() for file in static.iterdir()}
    faces = []
    for package, file, family, weight, style in _FONTS:
        if file.is_file():
            files |= {f"assets/fonts/{file.name}": file.read_bytes()} | _licence(package)
            faces.append(f'@font-face {{ font-family: "{family}"; font-weight: {weight}; '
                         f'font-style: {style}; src: url(fonts/{file.name}); }}\n')
    return files | {"assets/fonts.css": "".join(faces).encode()}
