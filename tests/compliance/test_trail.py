import csv
import hashlib
import io
import re
from datetime import UTC, date, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import Organisation
from assessments.services import confirmations, flags
from audit import ledger
from audit.models import Entry
from catalogue.selectors import catalogue_on
from common.refusals import Forbidden
from compliance.trail import exporting, search
from compliance.trail.changes import Change, with_changes
from market_data.models import Observation
from tests.desk import JAPAN, KOREA

NOW = datetime(2017, 1, 3, 23, 59, 59, tzinfo=UTC)


@pytest.fixture
def officer(compliance, signed_in):
    return signed_in(compliance)


def note(action="test.noted", actor=None, now=NOW, **details):
    return ledger.write(action, actor=actor, now=now, **details)


def shown(page):
    return [entry for entry, _ in page.context["rows"]]


def test_each_filter_finds_its_entries(officer, editor):
    one = note("test.one", editor, record=editor, series="a", on=date(2016, 5, 6))
    two = note("test.two", now=datetime(2017, 1, 4, tzinfo=UTC))
    for query, expected in {
        "action=test": [two, one],
        "action=test.two": [two],
        "person=Editor": [one],
        f"record_type=accounts.user&record_id={editor.pk}&action=test": [one],
        "record_type=accounts.user&record_id=0": [],
        "series=a": [one],
        "date=2016-05-06": [one],
        "start=2017-01-03&end=2017-01-03": [one],
        "start=2017-01-04&end=2017-01-04": [two],
    }.items():
        assert shown(officer.get(f"/audit/?{query}")) == expected, query


@pytest.mark.parametrize("query", ["date=soon", "person=%00", "start=2017-01-02&end=2017-01-01"])
def test_a_bad_filter_shows_and_exports_nothing(officer, query):
    assert "Correct the filter" in officer.get(f"/audit/?{query}").text
    assert officer.post(f"/audit/export/?{query}").status_code == 400


def test_searched_text_stays_out_of_the_address(officer):
    wanted = note(reason='Called "Marker" 100%')
    note(reason="Called Marker 1000")
    page = officer.post("/audit/", {"text": '"marker" 100%'}, follow=True)
    assert shown(page) == [wanted]
    assert "marker" not in page.redirect_chain[0][0].lower()
    assert shown(officer.post("/audit/", {"text": wanted.content["salt"]}, follow=True)) == []
    assert officer.get("/audit/?search=gone").status_code == 404


def test_paging_misses_nothing_across_short_reads(officer, monkeypatch):
    monkeypatch.setattr(search, "WINDOW", 7)
    monkeypatch.setattr(search, "BATCH", 3)
    wanted = [note(series="ab"[number % 2]) for number in range(120)][::2]
    first = officer.get("/audit/?series=a")
    second = officer.get(f"/audit/?series=a&before={first.context['page'].older}")
    assert shown(first) + shown(second) == wanted[::-1]
    assert second.context["page"].older is None


def test_values_are_flattened_named_and_escaped(officer, editor):
    acme = Organisation.objects.create(name="<i>Acme")
    entry = note(
        record=editor,
        before={"organisation_id": None, "periods": [{"key": "B", "value": "9.50"}], "n": 0},
        after={"organisation_id": acme.pk, "periods": [{"key": "B", "value": "9.55"}], "n": None},
    )
    page = officer.get(f"/audit/{entry.sequence}/")
    assert page.context["changes"] == [
        Change("n", "0", ""),
        Change("organisation", "", f"<i>Acme (no. {acme.pk})"),
        Change("periods › 1 › value", "9.50", "9.55"),
    ]
    assert "<i>" not in page.text + officer.get("/audit/").text


def test_a_change_between_two_things_of_one_name_is_shown_by_code(db):
    before = {"series": "lng-des-brazil", "period": "2017-03-01/2017-03-05"}
    after = {"series": "survey-des-brazil", "period": "2018-03-01/2018-03-05"}
    entry = note(record=Observation(pk=1), before=before, after=after)
    [(_, changes)] = with_changes([entry], catalogue_on(NOW.date()))
    assert set(changes) == {Change(name, before[name], after[name]) for name in before}


def test_queries_do_not_grow_with_the_rows(officer, person):
    def queries_after_adding(names):
        for name in names:
            person(name, "subscriber", organisation=Organisation.objects.create(name=name))
        officer.get("/audit/")
        with CaptureQueriesContext(connection) as queries:
            officer.get("/audit/")
        return len(queries)

    assert queries_after_adding("a") == queries_after_adding("bcdefgh")


def test_an_export_is_checkable_defused_and_recorded(officer):
    note(reason="=1+1", series="a", before={"price": "1"}, after={"price": "2"})
    reply = officer.post("/audit/export/?series=a")
    [row] = csv.DictReader(io.StringIO(b"".join(reply.streaming_content).decode()))
    assert (row["reason"], row["before"], row["after"]) == (
        "'=1+1",
        '{"price":"1"}',
        '{"price":"2"}',
    )
    assert hashlib.sha256(b"\0" + row["body"].encode()).hexdigest() == row["leaf"]
    last = Entry.objects.latest("sequence")
    assert (last.action, last.actor) == ("audit.exported", "compliance")
    assert last.content["after"] == {"filters": {"series": "a"}}


def test_only_compliance_exports(editor):
    with pytest.raises(Forbidden):
        exporting.export(actor=editor, now=NOW, filters={})


def test_a_price_finds_its_evidence_and_an_observation_what_was_added(desk, officer):
    deal, report = desk.record("deal", "9.55"), desk.record("deal", "9.55", source="Delta")
    desk.record("deal", "9.10", time="2017-01-12 12:00")
    desk.record("deal", "9.20", series=KOREA)
    confirmations.attach_report(actor=desk.reporter, now=desk.now, deal=deal, report=report)
    flags.raise_flag(
        actor=desk.reporter, now=desk.now, observation=deal, word="unusual", note="Odd"
    )
    desk.rule(deal, admit=True)

    def found(query):
        return [each.record_type.split(".")[1] for each in shown(officer.get(f"/audit/?{query}"))]

    added = ["ruling", "flag", "confirmation"]
    assert found(f"series={JAPAN}&date=2017-01-16") == [*added, "observation", "observation"]
    assert found("date=2017-01-16").count("observation") == 3
    assert found("date=0001-01-01") == found("date=9999-12-31") == []
    one = f"record_type=market_data.observation&record_id={deal.pk}"
    assert found(one) == [*added, "observation"]
    page = officer.get(f"/audit/?{one}")
    assert Change("price", "", "9.55") in page.context["rows"][-1][1]
    assert deal.fingerprint[:20] not in page.text
    assert not re.search(r":\d\d\.\d", page.text)
    assert deal.fingerprint in officer.get(f"/audit/{shown(page)[-1].sequence}/").text


def test_it_speaks_in_words_and_records_a_sight_of_sources(desk, officer):
    viewings = Entry.objects.filter(action="sources.viewed", actor="compliance")
    bid = desk.record("bid", "9.40")
    page = officer.get("/audit/?action=Observation+rec")
    [entry] = shown(page)
    for words in ("Observation recorded", f">Observation {bid.pk}<", "Japan DES"):
        assert words in page.text.split("<tbody>")[1]
    changes = officer.get(f"/audit/{entry.sequence}/").context["changes"]
    assert Change("kind", "", "Bid") in changes
    source = Change("source", "", f"{bid.source} (no. {bid.source_id})")
    assert source in changes
    assert bid.source.name not in page.text
    assert JAPAN not in [each.after for each in changes]
    assert len(shown(officer.get("/audit/?action=recorded"))) == 3  # and two trainings
    assert not viewings.exists()
    officer.get("/audit/?record_type=sources.company")
    assert viewings.get().content["after"] == {"list": "audit trail", "rows": len(desk.companies)}
