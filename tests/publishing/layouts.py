"""Reads a laid-out issue as its reader would."""

from io import BytesIO

from pypdf import PdfReader

from publishing.formats.pdf import render_pdf
from publishing.layout.issue import lay_out
from publishing.services.publication import contents_of


def table(desk, title):
    return next(each for each in lay_out(desk.draft()).tables if each.title.startswith(title))


def rows(desk, title):
    return texts(table(desk, title))


def texts(laid_out):
    return [[f"{cell.text} {cell.aside}".strip() for cell in row] for row in laid_out.rows]


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def printed(desk):
    return pages(render_pdf(contents_of(desk.draft())))
