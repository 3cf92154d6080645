from datetime import date, timedelta

import pytest
from django.utils import timezone
from msgspec.structs import replace

from accounts.models import User
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from common.refusals import NotFound, Refusal
from jobs import outbox
from market_data.models import Price
from publishing.corrections import services as corrections
from publishing.corrections.plan import Plan
from publishing.entitlements import Reader
from publishing.portal.watchlist import watch
from tests.desk import JAPAN, MONDAY
from tests.small_report import only_east_asia

TABS = ("", "curves/", "spread/", "average/", "average.csv")


def days_read(user):
    prices = Price.objects.filter(Reader(user, date(2017, 2, 1)).prices()).order_by("date")
    return [price.date.day for price in prices]


def test_a_report_grants_neither_what_it_shows_nor_its_helpers(desk, subscriber):
    catalogue = catalogue_on(MONDAY)
    assert any(report.shows for report in catalogue.enabled_reports)
    passed_on = {c for c, s in catalogue.series.items() if getattr(s, "redistribute", False)}
    for report in catalogue.enabled_reports:
        reader = Reader(subscriber(report.code, report.code), MONDAY)
        assert reader.series() - passed_on <= set(report.series)
        assert not (set(report.shows) - set(report.series) - passed_on) & reader.series()


@pytest.mark.parametrize("turned_off", [False, True])
def test_a_series_that_moves_is_read_under_the_report_of_its_date(desk, subscriber, turned_off):
    desk.import_prices(*(f"{JAPAN},2017-01-{day},2017-03-H1,9" for day in (10, 11, 12)))
    old, new = subscriber("old"), subscriber("new", "jet-weekly")
    daily, jet = (catalogue_on(MONDAY).reports[code] for code in ("lng-daily", "jet-weekly"))
    rest = tuple(code for code in daily.series if code != JAPAN)
    change = {"enabled": False} if turned_off else {"series": rest, "shows": (*daily.shows, JAPAN)}
    moved = {
        daily.code: replace(daily, **change),
        jet.code: replace(jet, series=(*jet.series, JAPAN)),
    }
    add_version(
        actor=None,
        now=desk.now,
        changes={"reports": moved},
        effective_date=date(2017, 1, 11),
        reason="It moves",
    )
    assert (days_read(old), days_read(new)) == ([10], [11, 12])


def test_a_trial_ends_after_its_last_day_and_so_does_a_person(desk, subscriber):
    with pytest.raises(Refusal, match="A trial must expire"):
        subscriber("endless", trial=True)
    user = subscriber(trial=True, expiry_date=MONDAY)
    assert Reader(user, MONDAY).covers(JAPAN, MONDAY)
    assert not Reader(user, MONDAY + timedelta(1)).series()
    with pytest.raises(NotFound):
        watch(actor=user, now=desk.now + timedelta(1), series=JAPAN)
    user.is_active = False
    assert not Reader(user, MONDAY).series()


def test_the_portal_shows_only_what_is_published_and_theirs(desk, subscriber, signed_in):
    only_east_asia(desk)
    desk.record("deal", "9.55")
    desk.write("Typhoon <script>", "Cargoes were diverted to Sodegaura.")
    desk.publish()
    correction = corrections.propose_story(
        actor=desk.editor2,
        now=desk.now,
        report="lng-daily",
        on=MONDAY,
        number=1,
        headline="Typhoon <script>",
        body="Cargoes were diverted to Futtsu.",
        cause="clerical",
        wording="The port was wrong.",
    )
    seen = Plan(correction).preview().seal
    corrections.approve(
        actor=desk.editor, now=desk.now, correction=correction, version=1, seen=seen
    )
    outbox.drain(desk.now)
    desk.go_to(date(2017, 1, 17))
    desk.write("Embargoed", "Futtsu again.")
    users = subscriber("live"), subscriber("lapsed", expiry_date=date(2017, 1, 31))
    for user in users:
        watch(actor=user, now=desk.now, series=JAPAN)
    live, lapsed = map(signed_in, users)

    def hits(browser, words):
        return [
            hit.headline for hit in browser.get("/portal/search/", {"q": words}).context["hits"]
        ]

    assert hits(live, "futtsu DIVERTED") == hits(live, "Futtsu") == ["Typhoon <script>"]
    assert hits(live, "Sodegaura") == hits(live, "Embargoed") == hits(lapsed, "Futtsu") == []
    assert live.get("/portal/search/", {"q": JAPAN}).context["page"][0].code == JAPAN
    assert not lapsed.get("/portal/search/").context["page"]
    for month, count in (("2017-01", 1), ("2017-02", 0)):
        archive = live.get("/issues/", {"report": "lng-daily", "month": month})
        assert len(archive.context["issues"]) == count

    first, after = (browser.get("/", follow=True).text for browser in (live, lapsed))
    for text in ("9.550", "Typhoon &lt;script&gt;", "The port was wrong."):
        assert text in first
        assert text not in after
    assert "no longer in your subscription" in after

    for tab in TABS:
        assert live.get(f"/portal/series/{JAPAN}/{tab}").status_code == 200
        asked = [(lapsed, JAPAN), (live, "jet-cif-nwe"), (live, "ttf"), (live, "nothing%00")]
        replies = [browser.get(f"/portal/series/{code}/{tab}") for browser, code in asked]
        assert len({(each.status_code, each.context["message"]) for each in replies}) == 1
        assert replies[0].status_code == 404
    spreads = (live.get(f"/portal/series/{JAPAN}/spread/?other={c}") for c in ("brent-dated", "zz"))
    theirs_not, there_not = (each.context["form"].errors["other"] for each in spreads)
    assert theirs_not == there_not


def test_the_admin_sees_an_organisation_and_what_ends_soon(desk, subscriber, admin, signed_in):
    customer = subscriber().organisation
    browser, page = signed_in(admin), f"/subscriptions/organisations/{customer.pk}/"
    soon = timezone.now().date() + timedelta(10)
    granted = browser.post(page, {"report": "jet-weekly", "expiry_date": soon, "trial": "on"})
    assert granted.status_code == 302
    assert list(browser.get(page).context["people"]) == [User.objects.get(username="client")]
    [ending] = browser.get("/subscriptions/").context["ending"]
    assert (ending.report, ending.trial, ending.organisation) == ("jet-weekly", True, customer)


def test_compliance_reads_subscriptions_and_grants_none(subscriber, compliance, signed_in):
    customer = subscriber("Buyer").organisation
    browser, page = signed_in(compliance), f"/subscriptions/organisations/{customer.pk}/"
    for address in ("/subscriptions/", page):
        text = browser.get(address).text
        assert "LNG Daily" in text
        assert 'name="report"' not in text
        sent = {"organisation": "Buyer", "report": "jet-weekly"}
        assert browser.post(address, sent).status_code == 403
    assert customer.entitlements.count() == 1
