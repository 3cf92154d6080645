"""HTML and flowed text, as plain text."""

import re
from html.parser import HTMLParser

UNSEEN = {"script", "style", "title"}
CELLS = {"td", "th"}
BLOCKS = {"blockquote", "div", "hr", "li", "p", "pre", "table", "tr"} | {f"h{n}" for n in "123456"}


def html_to_text(html: str) -> str:
    reader = _Reader()
    # Word's conditional markers are not HTML, and the parser fails on those it doesn't know.
    reader.feed(re.sub(r"<!\[(?!endif\]-->)", "<!x[", html))
    reader.close()
    lines = (" ".join(line.split()).rstrip("| ") for line in "".join(reader.pieces).split("\n"))
    return "\n".join(line for line in lines if line)


def unflowed(text: str, *, drop_space: bool) -> str:
    """RFC 3676: a line that ends in a space runs on, if the next is quoted as deeply."""
    paragraphs: list[list[str]] = []
    open_quote = None
    for line in text.split("\n"):
        quote = line[: len(line) - len(line.lstrip(">"))]
        words = line.removeprefix(quote).removeprefix(" ")
        if quote != open_quote or words == "-- ":
            paragraphs.append([quote and f"{quote} "])
        runs_on = words.endswith(" ") and words != "-- "
        paragraphs[-1].append(words[:-1] if runs_on and drop_space else words)
        open_quote = quote if runs_on else None
    return "\n".join("".join(pieces).rstrip() for pieces in paragraphs)


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.unseen = self.preformatted = self.in_row = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.unseen = tag in UNSEEN
        self.preformatted |= tag == "pre"
        if tag in CELLS:
            # Without a divider, neighbouring figures would run together.
            self.pieces.append(" | " if self.in_row else "")
            self.in_row = True
        elif tag in BLOCKS or tag == "br":
            self._break(tag)

    def handle_endtag(self, tag: str) -> None:
        self.unseen = False
        self.preformatted &= tag != "pre"
        if tag in BLOCKS:
            self._break(tag)

    def handle_data(self, data: str) -> None:
        if not self.unseen:
            self.pieces.append(data if self.preformatted else re.sub(r"\s+", " ", data))

    def _break(self, tag: str) -> None:
        """Outlook puts a paragraph in every cell, which must not split the row."""
        self.in_row &= tag not in ("tr", "table")
        self.pieces.append(" " if self.in_row and tag != "br" else "\n")
