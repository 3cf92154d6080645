import re
from dataclasses import replace

import pytest
from django.urls import reverse

from publishing.document import Cell, Column, Document, Section, Table
from publishing.formats.pdf import render_pdf
from publishing.services.publication import contents_of
from tests.publishing.layouts import pages, printed

TYPED = '#panic("x") *bold* $x$ <b>&amp;</b> =cmd() a->b // Ωμέγα Газ'


def test_the_same_contents_give_the_same_bytes(desk):
    desk.record("deal", "9.50")
    assert render_pdf(contents_of(desk.draft())) == render_pdf(contents_of(desk.draft()))


def test_typed_text_stays_text(desk, client):
    desk.write(headline="<i>Hi</i>", body=TYPED)
    assert TYPED in printed(desk)[0]
    client.force_login(desk.editor)
    page = client.get(reverse("preview", args=["lng-daily", desk.date])).text
    assert "&lt;b&gt;&amp;amp;&lt;/b&gt;" in page
    assert "<i>" not in page
    assert " style=" not in page


def test_a_character_that_the_font_lacks_is_spelt_out_and_explained(desk):
    desk.write(body="Prices in 東京 held.")
    text = " ".join(printed(desk))
    assert "Prices in [U+6771][U+4EAC] held." in text
    assert "Unicode number" in text


@pytest.mark.parametrize("length", [22, 50, 54, 57, 130])
def test_a_long_table_loses_no_row_and_strands_no_heading(desk, length):
    def section(name):
        rows = tuple((Cell(f"{name}{n}."), Cell("1.000")) for n in range(length))
        columns = (Column("", numeric=False), Column("Price"))
        return Section(f"Part {name}", (Table(title=f"Of {name}", columns=columns, rows=rows),))

    sections = tuple(map(section, "ABC"))
    names = {"title": "T", "description": "", "date": "Today", "desk": "D"}
    document = Document(**names, sections=sections, legend=(("B", "bid or offer"),))
    found = pages(render_pdf(replace(contents_of(desk.draft()), document=document)))
    assert all("B bid or offer" in page for page in found)
    for name in "ABC":
        assert all(f"{name}{n}." in " ".join(found) for n in range(length))
        assert any(f"Part {name} Of {name} Price {name}0." in page for page in found)
        for page in found:
            assert (f"Of {name}" in page) == bool(re.search(rf"{name}\d+\.", page))
