from django.template.loader import render_to_string

from catalogue.selectors import catalogue_on
from methodology.freight import Closure
from publishing.layout.gaps import other_gaps
from publishing.layout.issue import lay_out
from tests.catalogue.prices import BUNKERS, CHARTERS, change, delivered
from tests.desk import MONDAY


def next_issue(desk, *, but=()):
    desk.import_prices(*delivered(but=but), *CHARTERS, *BUNKERS)
    desk.go_to(MONDAY.replace(day=17))


def close(desk, code):
    change(desk, "canals", code, catalogue_on(MONDAY).canals[code].with_closure(Closure(MONDAY)))


def test_an_issue_names_ways_ports_and_closed_canals(desk):
    next_issue(desk)
    close(desk, "panama")
    document = lay_out(desk.draft())
    for title in ("Netbacks by origin", "Shipping costs by origin"):
        table = next(each for each in document.tables if each.title.startswith(title))
        from_qatar = {row[0].text: row[1].text.split() for row in table.rows}
        assert from_qatar["Greece"][0] == "s"
        assert len(from_qatar["India"]) == 1
        assert "Way used: s via Suez; otherwise open sea." in table.note
        assert "Ras Laffan (Middle East)" in table.note
    [notice] = (each for each in document.notices if "canal" in each)
    assert notice.startswith("The Panama canal has been closed since 16 Jan 17.")


def test_the_editor_sees_blanks_that_no_reference_price_causes(desk):
    next_issue(desk, but=["lng-des-chile"])
    change(desk, "distances", "Ras Laffan | Tokyo Bay", {"suez": 6600})
    close(desk, "suez")
    gaps = other_gaps(desk.draft())
    assert "Middle East FOB" in dict(gaps)["an open way from Ras Laffan to Tokyo Bay"]
    assert "Chile DES" in dict(gaps)
    assert not any("NBP" in name for name, _ in gaps)
    assert "An open way from" in render_to_string("publishing/gaps.html", {"other_gaps": gaps})
