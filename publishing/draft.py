"""An edition as it would be if it went out now: an issue, or a date's prices as data only."""

from collections.abc import Collection
from datetime import date, datetime
from functools import cached_property

from django.db.models import QuerySet

from assessments.adjustments.steps import step_note
from assessments.day import Day
from assessments.market import FINISHED, Market
from assessments.prices.calculation import gather
from assessments.prices.reference_uses import ReferenceUse, reference_uses
from catalogue.timetable import DAY, is_issue, require_edition, series_due
from common.canonical import digest
from market_data.models import Price
from market_data.prices import BySeries, current, prices_on
from market_data.services.store import NewPrice
from methodology.formulas.sheet import Result
from methodology.graph import Results, Snapshot, calculate
from publishing import coverage
from publishing.listed import as_new
from publishing.models import Article, Edition, Issue, Notice
from publishing.selectors import latest_notice, notices_due
from publishing.shown import last_prices


class Draft:
    def __init__(self, report: str, on: date, now: datetime) -> None:
        self.date = on
        self.day = Day(on, now)
        self.catalogue = self.day.catalogue
        self.report = self.catalogue.find_report(report)
        require_edition(self.catalogue, self.report, on)

    @cached_property
    def data_only(self) -> bool:
        return not is_issue(self.catalogue, self.report, self.date)

    @cached_property
    def codes(self) -> list[str]:
        """The series that go out on this date."""
        return series_due(self.catalogue, self.report, self.date)

    @cached_property
    def issue(self) -> Issue | None:
        return Issue.objects.filter(report=self.report.code, date=self.date).first()

    @cached_property
    def markets(self) -> list[Market]:
        return self.day.markets(self.catalogue.markets_of(self.report))

    @cached_property
    def articles(self) -> list[Article]:
        kept = Article.objects.filter(report=self.report.code, date=self.date, dropped=False)
        return list(kept.select_related("approved_by").order_by("pk"))

    @cached_property
    def obstacles(self) -> list[str]:
        """What stops it from being published."""
        unsigned: dict[str, list[str]] = {}
        for market in self.markets:
            if market.state not in FINISHED:
                unsigned.setdefault(market.region.name, []).append(market.series.name)
        found = [f"Not signed in {name}: {'; '.join(each)}." for name, each in unsigned.items()]
        if self.data_only:
            return found
        found += coverage.too_soon(self.catalogue, self.report, self.date, self.day.now)
        if not self.articles:
            found.append("There is no commentary.")
        unapproved = (article for article in self.articles if not article.approved_by_id)
        return found + [f"“{article.headline}” is not approved." for article in unapproved]

    @cached_property
    def seal(self) -> str:
        """Changes whenever what people put into the issue does."""
        markets = [[market.code, market.seen_by_editor] for market in self.markets]
        articles = [[article.pk, article.version] for article in self.articles]
        around = [self.previous_date, self.catalogue.version, latest_notice()]
        return digest([markets, articles, *around])

    @cached_property
    def notices(self) -> list[Notice]:
        return notices_due(self.report.code, data_only=self.data_only)

    @cached_property
    def remarks(self) -> list[str]:
        """What the issue says of its own timing."""
        return coverage.remarks(self.catalogue, self.report, self.date, self.day.now)

    @cached_property
    def stored(self) -> QuerySet[Price]:
        """The price store, as layouts may read it. A revised edition sees it as it was."""
        return Price.objects.all()

    def earlier_prices(self, codes: Collection[str], since: date) -> list[Price]:
        """The latest revision of each, from that date until the day before this one."""
        return list(current().filter(series__in=codes, date__gte=since, date__lt=self.date))

    @cached_property
    def previous_date(self) -> date | None:
        issues = Edition.objects.filter(report=self.report.code, data_only=False)
        earlier = issues.filter(date__lt=self.date).order_by("-date")
        return earlier.values_list("date", flat=True).first()

    @cached_property
    def previous(self) -> BySeries:
        """Prices as they stood at the previous issue. A first issue looks back to any history."""
        codes = (*self.report.series, *self.report.shows)
        if self.previous_date is None:
            then = coverage.likely_previous(self.catalogue, self.report, self.date)
            return self._standing(codes, then)
        due = series_due(self.catalogue, self.report, self.previous_date)
        others = self._standing(set(codes).difference(due), self.previous_date)
        return prices_on(due, self.previous_date) | others

    def _standing(self, codes: Collection[str], on: date) -> BySeries:
        """The latest prices that an issue of that date may print."""
        later = set(self.report.shows_later).intersection(codes)
        at_once = last_prices(self.stored, set(codes) - later, on)
        return at_once | last_prices(self.stored, later, on - DAY)

    @cached_property
    def shown_codes(self) -> list[str]:
        """Another report's series, and in a weekly issue any of its own whose market is shut."""
        if self.data_only:
            return []
        own = self.report.series if coverage.spans_days(self.report) else ()
        live, due = self.catalogue.live_series, set(self.codes)
        return [code for code in (*own, *self.report.shows) if code in live and code not in due]

    @cached_property
    def shown(self) -> dict[str, list[NewPrice]]:
        """The latest prices that it prints without publishing, each with its own date."""
        found = self._standing(self.shown_codes, self.date)
        return {
            code: [as_new(price) for price in found[code].values()]
            for code in self.shown_codes
            if code in found
        }

    @cached_property
    def day_before(self) -> BySeries:
        """Each of its own series, on its last date before the one that is printed."""
        found = last_prices(self.stored, self.codes, self.date - DAY)
        for code in self.shown.keys() & set(self.report.series):
            found |= last_prices(self.stored, [code], self.shown[code][0].date - DAY)
        return found

    @cached_property
    def inputs(self) -> Snapshot:
        """All that the calculated series are worked out from, and all that is only shown."""
        assessed = {market.code: self.day.readings(market.code) for market in self.markets}
        shown, later = self.shown_codes, self.report.shows_later
        return gather(
            self.catalogue, self.codes, self.date, assessed, shown=shown, shown_later=later
        )

    @cached_property
    def results(self) -> Results:
        return calculate(self.inputs)

    @cached_property
    def references(self) -> list[ReferenceUse]:
        """Each reference price that the calculations or the S fallbacks read."""
        calendar = self.catalogue.calendars[self.report.schedule.calendar]
        return reference_uses(self.catalogue, self.inputs, self.results, self.markets, calendar)

    @cached_property
    def prices(self) -> dict[str, list[NewPrice]]:
        """Every price in the issue, by series, in the report's order."""
        found = {market.code: _assessed_prices(market) for market in self.markets}
        for code, periods in self.results.items():
            found[code] = [_calculated_price(code, self.date, each) for each in periods]
        return {code: found[code] for code in self.codes if found.get(code)}


def _calculated_price(code: str, on: date, result: Result) -> NewPrice:
    return NewPrice(
        series=code,
        date=on,
        period=result.period,
        revision=1,
        value=result.value,
        low=result.low,
        high=result.high,
        note=result.note,
    )


def _assessed_prices(market: Market) -> list[NewPrice]:
    return [
        NewPrice(
            series=market.code,
            date=market.date,
            period=value.period,
            revision=1,
            value=value.value,
            low=value.low,
            high=value.high,
            key=value.key or "",
            judgement=value.judgement,
            note=step_note(market.inputs),
        )
        for value in market.outcome.values
    ]
