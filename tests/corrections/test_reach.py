"""What a correction moves in the shipped reports, and what it leaves."""

import re
from datetime import date
from decimal import Decimal

import pytest
from django.core.management import call_command

from market_data.models import Price
from market_data.prices import current
from publishing.corrections import services
from publishing.corrections.values import Figures
from publishing.models import Edition, KnockOn, Notice
from publishing.selectors import document_of
from tests.catalogue.prices import BUNKERS, CHARTERS, change, delivered
from tests.corrections.correcting import (
    WHY,
    carry_out,
    edition,
    feed,
    file_of,
    propose,
    table,
    value,
)
from tests.desk import JAPAN, KOREA, MONDAY, utc
from tests.publishing.layouts import pages
from tests.snapshots import remembered

FRIDAY = date(2017, 1, 20)
LOADING = "2017-02-05/2017-02-25"
NETBACK = "netback-middle-east-japan-tfde"
MAY_MOVE = re.compile(
    r"lng-des-japan(-nbp)?|lng-eax|lng-des-.*-eax|(netback|shipping)-.*-japan-.*|lng-fob-.*"
)


@pytest.fixture
@remembered
def daily(desk):
    """The day of tests/catalogue/test_calculated.py, carried forward from the Friday before."""
    change(desk, "distances", "Ras Laffan | Tokyo Bay", {"open-sea": 6600})
    before = [row.replace(f",{MONDAY},", ",2017-01-13,") for row in (*delivered(), *CHARTERS)]
    desk.import_prices(*before, *BUNKERS, "nbp,2017-01-13,2017-03,50")
    desk.import_prices("fx-gbpusd,2017-01-13,spot,1.25", "henry-hub-futures,2017-01-13,2017-02,3.4")
    desk.import_prices("lng-eax,2017-01-13,2017-03,6.663")  # so that it has a history to chart
    for period, price in {"2017-02-H2": "9.5", "2017-03-H1": "8.8", "2017-03-H2": "8.5"}.items():
        desk.record("deal", price, period=period)
    desk.publish()
    return desk


def test_japan_moves_eax_the_spreads_and_the_netbacks_and_nothing_else(daily):
    published = daily.now
    daily.go_to(FRIDAY)
    daily.publish("lng-weekly")
    # Neither of these may find its way into the revision.
    daily.import_prices("bunker-fujairah-ifo380,2017-01-13,,999", "nbp,2017-01-16,2017-03,70")
    change(daily, "distances", "Ras Laffan | Tokyo Bay", {"open-sea": 5000})

    carry_out(daily, propose(daily, {"2017-03-H1": "9.200 T"}))

    assert value(JAPAN, "2017-03") == "8.850"  # (9.2 + 8.5) / 2
    assert value("lng-eax", "2017-03-H1") == "6.800"  # (9.2 + 3 × 6) / 4
    assert value("lng-eax", "2017-03") == "6.713"  # 26.85 / 4 = 6.7125
    assert value(f"{JAPAN}-eax", "2017-03") == "2.137"
    assert value("lng-des-spain-eax", "2017-03") == "-0.713"
    assert value(f"{JAPAN}-nbp", "2017-03") == "2.600"  # 50p at 1.25 is $6.25
    # The curve on arrival: (38 + 130.75 + 27.32) / 21 = 9.336667. × 0.9705 - 0.666216 = 8.39502.
    assert value(NETBACK, LOADING) == value("lng-fob-middle-east", LOADING) == "8.395"
    revised = list(Price.objects.filter(origin="published", revision__gt=1))
    assert [each.series for each in revised if not MAY_MOVE.fullmatch(each.series)] == []
    assert {each.period for each in revised} == {"2017-03-H1", "2017-03", LOADING}
    assert sum(each.series.endswith("-eax") for each in revised) == 2 + 23
    assert sum(each.series.startswith("netback-") for each in revised) >= 9
    old = {(each.series, each.period): each for each in current(published).filter(date=MONDAY)}
    assert all(each.value != old[each.series, each.period].value for each in revised)
    assert str(old[JAPAN, "2017-03"].value) == "8.650"

    # Markets that fell back on Japan keep their prices, and are listed.
    assert value(KOREA, "2017-03-H1") == "6.000"
    assert "proposed at 6.400, not 6.000" in KnockOn.objects.get(series=KOREA).how
    assert "netback from Japan" in KnockOn.objects.get(series="lng-fob-australia").how
    assert not KnockOn.objects.filter(series="lng-des-spain")

    first, second = document_of(edition(1)), document_of(edition(2))
    assert (second.headlines[0].value, second.headlines[0].name) == ("6.713", "East Asia (EAX)")
    assert "★ 8.395" in table(edition(2), "Netbacks by origin")["Japan"]
    assert any("8.850" in row and "+0.200" in row for row in _rows(second))
    charted = {str(y) for y in _points(second)} - {str(y) for y in _points(first)}
    assert {"6.713", "9.200"} <= charted
    untouched = [each for each in first.tables if re.search("deals|Bunk|oil|Tender", each.title)]
    assert len(untouched) >= 3
    assert all(each in second.tables for each in untouched)
    assert second.stories == first.stories
    front = pages(file_of(edition(2), "pdf"))[0]
    assert "Revision 2" in front
    assert "A deal was mistyped. Japan DES, H1 Mar-17: 9.200 T, not 8.800 T." in front
    rows = feed(edition(2))
    assert [row["series"] for row in rows] == [row["series"] for row in feed(edition(1))]
    marked = {(row["series"], row["period"]) for row in rows if row["status"] == "C"}
    assert marked == {(each.series, each.period) for each in revised}

    weekly = edition(2, FRIDAY, "lng-weekly")
    assert "8.850" in table(weekly, "Delivered prices")["Japan"]
    notice = Notice.objects.get(report="lng-weekly").text
    assert notice.endswith("A deal was mistyped. It concerns Japan DES of 16 Jan 17.")
    call_command("verify")
    call_command("replay")


def test_a_wrongly_imported_reference_is_brought_in_and_the_best_destination_can_move(daily):
    def bring_in(row):
        daily.import_prices(row)
        details = {"series": row.split(",")[0], "on": date(2017, 1, 13)} | WHY
        return carry_out(
            daily, services.propose_reference(actor=daily.editor, now=daily.now, **details)
        )

    daily.import_prices("nbp,2017-01-13,2017-03,80")  # revised too, but not brought in
    bring_in("fx-gbpusd,2017-01-13,spot,1.20")
    assert value(f"{JAPAN}-nbp", "2017-03") == "2.650"  # 8.65 - 50p at 1.20
    assert {each.series[-4:] for each in current().filter(date=MONDAY, revision=2)} == {"-nbp"}
    assert any(
        row[0].startswith("NBP") and "6.000" in row for row in _rows(document_of(edition(2)))
    )

    # No calculation reads Henry Hub, but a table prints it.
    stored = Price.objects.filter(origin="published").count()
    bring_in("henry-hub-futures,2017-01-13,2017-02,3.456")
    assert any("3.456" in row for row in _rows(document_of(edition(3))))
    assert Price.objects.filter(origin="published").count() == stored

    low = dict.fromkeys(("2017-02-H2", "2017-03-H1", "2017-03-H2"), "4.000 T")
    carry_out(daily, propose(daily, low))
    assert value(f"{JAPAN}-nbp", "2017-03") == "-2.000"  # still at the corrected rate
    netbacks = table(edition(4), "Netbacks by origin")
    assert not any("★" in cell for cell in netbacks["Japan"])
    assert sum("★" in cell for cells in netbacks.values() for cell in cells) >= 9
    assert "Japan" not in current().get(series="lng-fob-middle-east", date=MONDAY).note
    assert Edition.objects.count() == 4
    call_command("replay")


def test_a_days_range_reaches_the_week_in_a_later_issue(desk, signed_in):
    jet, singapore, monday, tuesday = "jet-weekly", "jet-fob-singapore", MONDAY, date(2017, 1, 17)
    for on, quotes in ((monday, ("64.00", "64.40")), (tuesday, ("65.00", "65.20"))):
        desk.date, desk.now = on, utc(f"{on} 23:30")
        period = desk.market(singapore).outcome.values[0].period
        for kind, price in zip(("bid", "offer"), quotes, strict=True):
            desk.record(kind, price, series=singapore, period=period)
        desk.publish(jet)

    period = current().get(series=singapore, date=monday).period
    figures = Figures(Decimal("63.7"), "B", low=Decimal("63"), high=Decimal("64.4"))
    details = {"series": singapore, "on": monday, "values": {period: figures}} | WHY
    carry_out(desk, services.propose_price(actor=desk.editor, now=desk.now, **details))

    week = current().get(series=f"{singapore}-week")
    assert (week.low, week.high, week.value) == tuple(map(Decimal, ("63", "65.2", "64.1")))
    data, issue = edition(2, monday, jet), edition(2, tuesday, jet)
    assert data.data_only
    assert not data.files.filter(format="pdf")
    # Tuesday's low of 65.00 is now 2.00 above Monday's.
    assert any("+2.00" in " ".join(row) for row in _rows(document_of(issue)))
    reader = signed_in(desk.reporter)
    assert [each for each, _ in reader.get("/issues/").context["issues"]] == [issue]
    assert reader.get(f"/issues/{jet}/{tuesday}/").context["earlier"] is None
    assert reader.get(f"/issues/{jet}/{monday}.csv").content == file_of(data, "csv")
    call_command("replay")


def _rows(document):
    return [[cell.text for cell in row] for each in document.tables for row in each.rows]


def _points(document):
    charts = (block.chart for block in document.blocks if hasattr(block, "chart"))
    return [point.y for chart in charts for trace in chart.traces for point in trace.points]
