"""A case's Markdown, as HTML or as Markdown again. Raw HTML stays text, and nothing is fetched."""

import re
from collections.abc import Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote, unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath.index import dollarmath_plugin

WEB_LINK = re.compile(r"(https?://|mailto:)", re.IGNORECASE)
MATHEMATICS = {"math_inline": "inline", "math_inline_double": "display", "math_block": "display"}

_parser = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
_parser.use(dollarmath_plugin, allow_labels=False, allow_space=False, double_inline=True)


def equations_in(tex: str) -> list[str]:
    """`tex` parted at each wide space that follows a comma and is inside nothing."""
    if re.search(r"\\(tag|def|newcommand|over|color)\b|%", tex):  # These reach across a space.
        return [tex]
    parts, start, depth = [], 0, 0
    for token in re.finditer(r"[,;]\s*(\\q?quad\b)|\\[a-zA-Z]+|\\.|[{}()]", tex):
        depth += token[0] in ("{", "(", r"\begin", r"\left")
        depth -= token[0] in ("}", ")", r"\end", r"\right")
        if token[1] and depth == 0:
            parts.append(tex[start:token.start(1)])
            start = token.end()
    return parts + [tex[start:]]


def mathematics(tex: str, mode: str = "display") -> Markup:
    """TeX, which site.js typesets. A row of equations can wrap on a narrow page."""
    span = Markup('<span class="math {}">{}</span>')
    if mode == "inline":
        is_short = len(re.sub(r"\\[a-zA-Z]+", "x", tex)) <= 24  # It is kept on one line.
        return span.format("inline short" if is_short else mode, tex.strip())
    parts = Markup().join(span.format(mode, part.strip()) for part in equations_in(tex))
    return Markup('<span class="equations">{}</span>').format(parts)


def _as_html(token: Token, html: str) -> None:
    token.type, token.content, token.children = "html_inline", str(html), None


class Prose:
    """Renders the stretches of one page, which share their headings and link definitions.

    `pages` maps the names of case files to their chapters. A link that leads neither to one of
    those, nor to a heading or figure, nor to the web, would be broken in the site: it becomes text.
    """

    def __init__(self, pages: Mapping[str, str], texts: Sequence[str] = ()) -> None:
        self.pages = pages
        self.anchors: set[str] = set()
        self.contents: list[tuple[str, Markup]] = []
        self._env: dict[str, Any] = {}
        _parser.parse("\n\n".join(texts), self._env)  # Collects the link definitions.
        self._stretches = [_parser.parse(text, self._env) for text in texts]
        if self._stretches and [token.tag for token in self._stretches[0][:1]] == ["h1"]:
            del self._stretches[0][:3]  # The page has its own title.
        for tokens in self._stretches:
            self._name_headings(tokens)

    def stretch(self, index: int) -> Markup:
        return self._render(self._stretches[index])

    def inline(self, text: str) -> Markup:
        return self._render(_parser.parseInline(text, self._env))

    def _name_headings(self, tokens: list[Token]) -> None:
        for index, token in enumerate(tokens):
            if token.tag == "h1":
                token.tag = "h2"
            if token.type == "heading_open":
                words = tokens[index + 1].content
                anchor = re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-") or "section"
                while quote(anchor) in self.anchors:
                    anchor += "-1"
                self.anchors.add(quote(anchor))
                token.attrSet("id", quote(anchor))
                if token.tag == "h2":
                    self.contents.append((quote(anchor), Prose({}).inline(words)))

    def _target(self, href: str) -> str | None:
        if WEB_LINK.match(href):
            return href
        if href.startswith("#"):
            return href if href[1:] in self.anchors else None
        return self.pages.get(PurePosixPath(unquote(href.partition("#")[0])).name)

    def _adapt(self, tokens: list[Token]) -> None:
        dropped = False
        for token in tokens:
            if token.type in MATHEMATICS:
                _as_html(token, mathematics(token.content, MATHEMATICS[token.type]))
            elif token.type == "fence" and token.info.strip() == "math":
                _as_html(token, mathematics(token.content))
            elif token.type == "image":
                _as_html(token, escape(token.content))
            elif token.type == "table_open":
                _as_html(token, '<div class="scroll"><table class="ruled">')
            elif token.type == "table_close":
                _as_html(token, "</table></div>")
            elif token.type == "link_open":
                target = self._target(str(token.attrGet("href")))
                token.attrSet("href", target or "")
                dropped = target is None
            if dropped and token.type in ("link_open", "link_close"):
                _as_html(token, "")
            self._adapt(token.children or [])

    def _render(self, tokens: list[Token]) -> Markup:
        self._adapt(tokens)
        return Markup(_parser.renderer.render(tokens, _parser.options, self._env))


def markdown_text(text: str) -> str:
    """Plain `text` as Markdown, on one line."""
    text = re.sub(r"[\\`*\[\]|$~]|(?<!\w)_|_(?!\w)", r"\\\g<0>", " ".join(text.split()))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def markdown_code(text: str) -> str:
    """`text` as a code span."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    pad = " " if len(fence) > 1 else ""
    return f"{fence}{pad}{' '.join(text.split())}{pad}{fence}" if text.strip() else ""


def markdown_again(text: str) -> str:
    """A note as one line of Markdown, with its emphasis, code and mathematics, and no more."""
    parts = []
    for token in _parser.parseInline(text)[0].children or []:
        if token.type in MATHEMATICS:
            tex = " ".join(token.content.split()).replace("<", r"\lt ").replace(">", r"\gt ")
            parts.append("$" + re.sub(r"\](?=[(\[])", "]{}", tex.replace("`", "").strip()) + "$")
        elif token.type == "code_inline":
            parts.append(markdown_code(token.content))
        elif token.tag in ("em", "strong"):
            parts.append(token.markup)
        elif token.tag == "br":
            parts.append(" ")
        else:
            spaced = re.sub(r"\S(.*\S)?", lambda words: markdown_text(words[0]), token.content)
            parts.append(spaced)
    return "".join(parts).strip()
