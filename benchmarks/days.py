"""Takes the daily report through a busy date, by the desk's own services."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from itertools import count, islice

from django.db.models import Max

from accounts.models import User
from accounts.selectors import trained_markets
from assessments.day import Day
from assessments.market import AWAITING_REPORTER, FINISHED
from assessments.services.origins import link_to_call
from catalogue.definitions import Assessed
from catalogue.selectors import catalogue_on
from catalogue.timetable import DAY, dates_from, has_edition
from closemark.demo import commentary, talk
from closemark.demo.cast import PEOPLE, Cast, qualify
from closemark.demo.diary import DAILY, Entry
from closemark.demo.references import Provider
from closemark.demo.workday import Workday
from common.transactions import writing
from jobs import outbox
from market_data.details import Details
from market_data.services.observations import import_observations, record
from publishing.draft import Draft
from publishing.models import Article, Edition
from publishing.services.commentary import approve_article
from publishing.services.requests import request_publication

OBSERVATIONS_A_DAY = 400
BEFORE_THE_CLOSE = timedelta(minutes=30)


class BusyDay(Workday):
    """The first date that is still to be published. Each step does only what is left to do."""

    def __init__(self) -> None:
        last = last_published()
        catalogue = catalogue_on(last + DAY)
        report = catalogue.reports[DAILY]
        on = next(dates_from(catalogue, report.schedule, last + DAY))
        cast = Cast({each.username: each for each in User.objects.filter(username__in=PEOPLE)}, {})
        midnight = datetime.combine(on, time(), UTC)
        super().__init__(cast, Provider(cast, catalogue, midnight), Entry(report, on, midnight))
        closes = [window.closes_at for window in self.windows.values()]
        self.morning, self.evening = min(closes) - BEFORE_THE_CLOSE, max(closes) + BEFORE_THE_CLOSE
        self.entry, self.now = Entry(report, on, self.morning), self.morning

    @property
    def is_begun(self) -> bool:
        return Article.objects.filter(report=DAILY, date=self.on).exists()

    @writing()
    def hear(self, *, call_by_call: bool = False) -> None:
        """All of the day's evidence is in by the morning, while every market is still open."""
        if not trained_markets(self.cast["reporter"], self.on + 30 * DAY):
            qualify(self.cast, self.now)
        self._import_references()
        day = Day(self.on, self.now)
        heard = {pk for each in self.series for pk in day.evidence[each.code].observations}
        wanted = islice(self._rows(), max(0, OBSERVATIONS_A_DAY - len(heard)))
        rows = sorted(wanted, key=lambda row: row.time)
        if call_by_call:
            self._take_calls(rows)
        else:  # many times quicker
            numbered = {f"Row {n}": replace(row, received=row.time) for n, row in enumerate(rows)}
            import_observations(actor=self.cast["reporter"], now=self.now, rows=numbered)
        self._write()

    @writing()
    def submit(self) -> None:
        self.now = self.evening
        markets = self._rule()
        if all(market.state in AWAITING_REPORTER for market in markets):
            self._assess(markets)

    @writing()
    def sign(self) -> None:
        self.submit()
        if not all(market.state in FINISHED for market in self._markets()):
            self._sign()
        for article in Article.objects.filter(report=DAILY, date=self.on, approved_by=None):
            editor = self.cast["editor"]
            approve_article(actor=editor, now=self.now, article=article, version=article.version)

    def publish(self) -> None:
        self.sign()
        editor, seal = self.cast["editor"], Draft(DAILY, self.on, self.now).seal
        request_publication(actor=editor, now=self.now, report=DAILY, on=self.on, seen=seal)
        outbox.drain(self.now + BEFORE_THE_CLOSE)

    def publish_the_other_reports(self) -> None:
        catalogue, at = self.provider.catalogue, self.evening + 2 * BEFORE_THE_CLOSE
        for report in catalogue.enabled_reports:
            if report.code != DAILY and has_edition(catalogue, report, self.on):
                Workday(self.cast, self.provider, Entry(report, self.on, at)).publish()

    def _take_calls(self, rows: list[Details]) -> None:
        series = {each.code: each for each in self.series}
        for row in rows:
            actor = self._reporter_of(series[row.series])
            observation = record(actor=actor, now=row.time, details=row)
            link_to_call(actor=actor, now=row.time, observation=observation)

    def _stories(self) -> dict[str, commentary.Story]:
        day = Day(self.on, self.now)
        return {"reporter": commentary.asian(day), "reporter2": commentary.atlantic(day)}

    def _rows(self) -> Iterator[Details]:
        """Every market is quoted, and the four busy ones take whatever is left."""
        for series in self.series:
            yield from self._talk(series).of_the_day(first_day=True)
        for turn in count():
            for series in (each for each in self.series if each.code in talk.BUSY):
                yield from self._more_talk(series, turn)

    def _more_talk(self, series: Assessed, turn: int) -> Iterator[Details]:
        more = self._talk(series)
        more.random.seed(f"{series.code} {self.on} {turn}")
        return more.in_brief()


def begin_a_day() -> BusyDay:
    """Publishes any that an earlier benchmark left, so that each starts from the same state."""
    if (day := BusyDay()).is_begun:
        day.publish()
        day = BusyDay()
    day.hear()
    return day


def last_published() -> date:
    return Edition.objects.filter(report=DAILY).aggregate(last=Max("date"))["last"]
