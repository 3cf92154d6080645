from datetime import date

import pytest

from assessments.models import Ruling, Screening
from assessments.selectors import date_in_progress, market_of
from catalogue.selectors import catalogue_on
from closemark.demo.build import build_demo
from closemark.management.commands import demo
from market_data.details import from_fields
from market_data.models import Price
from market_data.services.observations import record
from publishing.models import Edition
from publishing.selectors import document_of
from tests.desk import utc
from tests.processes import running_desk


@pytest.mark.parametrize(
    ("now", "in_progress"),
    [
        ("2026-12-23 04:00", date(2026, 12, 24)),  # today's issue has not closed in Asia
        ("2026-12-24 17:00", date(2026, 12, 30)),  # the 28th and 29th share London's last close
        ("2027-07-03 23:59", date(2027, 7, 7)),  # a Saturday, before a holiday in New York
    ],
)
def test_at_any_hour_what_a_visitor_records_counts_in_the_issue_in_progress(db, now, in_progress):
    now = utc(now)
    cast = build_demo(now=now, days=1)
    report = catalogue_on(now.date()).reports["lng-daily"]
    assert date_in_progress(report, now) == in_progress
    issues = Edition.objects.filter(data_only=False, revision=1, published_at__lte=now)
    assert issues.filter(report="lng-daily").count() == 1
    assert set(issues.values_list("report", flat=True)) == set(catalogue_on(now.date()).reports)
    for code in ("oil-linked-601-10.5", "gas-nwe-oil-indexed", "jet-fob-med-week", "weekly-nbp"):
        assert Price.objects.filter(series=code, value__isnull=False).exists(), code
    for issue in issues:  # each is its report's first, but has an imported history
        changes = {each.change.text for each in document_of(issue).headlines}
        assert "n/a" not in changes, issue
    assert {"T", "B", "S", "I", "F"} <= set(Price.objects.values_list("key", flat=True))
    assert Ruling.objects.exists()
    assert Screening.objects.filter(status="excluded").exists()
    for series in ("lng-des-china", "lng-des-italy", "lng-des-chile"):
        front = Price.objects.filter(series=series, period__regex=r"^.{7}$").latest(
            "date", "period"
        )
        fields = {
            "series": series,
            "kind": "bid",
            "period": front.period,
            "price": str(front.value),
        }
        details = from_fields(fields | {"source": "Pipit Brokers", "time": now.isoformat()})
        bid = record(actor=cast["reporter"], now=now, details=details)
        market = market_of(bid, now)
        assert (market.date, market.screened(bid).standing) == (in_progress, True)


def test_its_notices_are_written_with_its_own_address(settings, monkeypatch):
    def build(**_):
        raise InterruptedError(settings.SITE_URL)

    settings.SITE_URL, settings.ALLOWED_HOSTS = "http://127.0.0.1:8000", []
    monkeypatch.setattr(demo, "start_afresh", lambda: None)
    monkeypatch.setattr(demo.gc, "set_threshold", lambda _: None)
    monkeypatch.setattr(demo, "build_demo", build)
    with pytest.raises(InterruptedError, match=r":8123$"):
        demo.Command().handle(days=1, port=8123, no_serve=True)


def test_it_refuses_a_real_desk_and_leaves_it_whole(tmp_path):
    with running_desk(tmp_path) as desk:
        desk.run("init")
        desk.run("add_user", "owner", "--role", "admin")
        refused = desk.run("demo", "--no-serve", check=False)
        assert refused.returncode == 1
        assert "holds a real desk" in refused.stderr
        assert desk.run("token", "owner").stdout.startswith("cm_")
