"""What holds of a one-day demo, whatever the hour at which it is built."""

from assessments.models import Ruling, Screening
from assessments.selectors import date_in_progress, market_of
from catalogue.selectors import catalogue_on
from market_data.details import from_fields
from market_data.models import Price
from market_data.services.observations import record
from publishing.models import Edition
from publishing.selectors import document_of


def check_demo(cast, *, now, in_progress):
    """It has every report, and what a visitor records counts in the issue in progress."""
    report = catalogue_on(now.date()).reports["lng-daily"]
    assert date_in_progress(report, now) == in_progress
    issues = Edition.objects.filter(data_only=False, revision=1, published_at__lte=now)
    assert issues.filter(report="lng-daily").count() == 1
    assert set(issues.values_list("report", flat=True)) == set(catalogue_on(now.date()).reports)
    for code in ("oil-linked-601-10.5", "gas-nwe-oil-indexed", "jet-fob-med-week", "weekly-nbp"):
        assert Price.objects.filter(series=code, value__isnull=False).exists(), code
    for issue in issues:  # even a report's first has an imported history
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
