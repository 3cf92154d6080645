"""An issue as it would be if it went out now."""

from datetime import date, datetime
from functools import cached_property

from assessments.calculation import gather
from assessments.day import Day
from assessments.market import FINISHED, Market
from assessments.reference_uses import ReferenceUse, reference_uses
from catalogue.timetable import dates_before, require_scheduled
from common.canonical import digest
from market_data.prices import BySeries, previous_prices, prices_on
from market_data.services.store import NewPrice
from methodology.graph import Results, Snapshot, calculate
from publishing.models import Article, Edition, Issue


class Draft:
    def __init__(self, report: str, on: date, now: datetime) -> None:
        self.date = on
        self.day = Day(on, now)
        self.catalogue = self.day.catalogue
        self.report = self.catalogue.find_report(report)
        require_scheduled(self.catalogue, self.report.schedule, on, self.report.name)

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
                unsigned.setdefault(market.region.name, []).append(market.series.label)
        found = [f"Not signed in {name}: {', '.join(each)}." for name, each in unsigned.items()]
        if not self.articles:
            found.append("There is no commentary.")
        unapproved = (article for article in self.articles if not article.approved_by_id)
        return found + [f"“{article.headline}” is not approved." for article in unapproved]

    @cached_property
    def seal(self) -> str:
        """Changes whenever what people put into the issue does."""
        markets = [[market.code, market.seen_by_editor] for market in self.markets]
        articles = [[article.pk, article.version] for article in self.articles]
        return digest([markets, articles, self.previous_date, self.catalogue.version])

    @cached_property
    def previous_date(self) -> date | None:
        earlier = Edition.objects.filter(report=self.report.code, date__lt=self.date)
        return earlier.order_by("-date").values_list("date", flat=True).first()

    @cached_property
    def previous(self) -> BySeries:
        """The previous issue's prices. A first issue looks back to any imported history."""
        if self.previous_date:
            return prices_on(self.report.series, self.previous_date)
        likely = next(dates_before(self.catalogue, self.report.schedule, self.date))
        return previous_prices(self.report.series, self.date, likely=likely)

    @cached_property
    def inputs(self) -> Snapshot:
        """All that the calculated series are worked out from."""
        assessed = {market.code: self.day.readings(market.code) for market in self.markets}
        return gather(self.catalogue, self.report.series, self.date, assessed)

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
            found[code] = [
                NewPrice(code, self.date, each.period, 1, each.value, note=each.note)
                for each in periods
            ]
        return {code: found[code] for code in self.report.series if code in found}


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
        )
        for value in market.outcome.values
    ]
