"""One date at the invented desk, from the first call to publication."""

from collections.abc import Iterable
from datetime import date, datetime, timedelta

from accounts.models import User
from assessments.day import Day
from assessments.market import Market
from assessments.services import rulings, signing, submissions
from catalogue.definitions import Assessed
from catalogue.reports import Report
from closemark.demo import commentary, patterns, talk
from closemark.demo.cast import Cast
from closemark.demo.extras import add_to_day
from closemark.demo.references import import_references
from closemark.demo.world import fair_price, quoted
from common.transactions import writing
from jobs import outbox
from market_data.details import Details
from market_data.services.observations import record
from methodology.inputs import Decision
from publishing.draft import Draft
from publishing.models import Article
from publishing.services.commentary import approve_article, write_article
from publishing.services.requests import request_publication

STEP = timedelta(minutes=2)
EARLY = "The demo's history ends before this close."


class Workday:
    """Nothing happens after `limit`: a market that is still open then is closed early."""

    def __init__(self, cast: Cast, report: Report, on: date, limit: datetime) -> None:
        self.cast = cast
        self.report = report
        self.on = on
        self.limit = limit
        day = Day(on, limit)
        self.series = day.catalogue.markets_of(report)
        self.windows = {each.code: day.windows.of(each, on) for each in self.series}
        self.already_heard = {code for code, each in day.evidence.items() if each.observations}
        self.now = min(limit, max(window.closes_at for window in self.windows.values()))

    @writing()
    def open(self) -> None:
        """Leaves the date in progress: some quotes, a held deal, and commentary to approve."""
        self._import_references()
        busy = [self._talk(each) for each in self.series if each.code in talk.BUSY]
        quotes = [row for each in busy for row in each.two_way(each.periods[-1])]
        self._record([*quotes, busy[1].disputed_deal()])
        self._write()

    def publish(self, *, first_day: bool) -> None:
        with writing():
            self._import_references()
            unheard = (each for each in self.series if each.code not in self.already_heard)
            self._record(
                row for each in unheard for row in self._talk(each).of_the_day(first_day=first_day)
            )
            add_to_day(self.cast, self.on, self.windows, self.now)
            self.close_early()
            self._rule()
            self._assess()
            self._sign()
            editor = self.cast["editor"]
            for article in self._write():
                approve_article(actor=editor, now=self.now, article=article, version=1)
            now, code = self._later(), self.report.code
            seal = Draft(code, self.on, now).seal
            request_publication(actor=editor, now=now, report=code, on=self.on, seen=seal)
        outbox.drain(self.now)

    def close_early(self) -> None:
        if codes := [code for code, each in self.windows.items() if each.closes_at > self.limit]:
            editor = self.cast["editor"]
            signing.close_early(
                actor=editor, now=self.limit, on=self.on, series=codes, reason=EARLY
            )

    def _later(self) -> datetime:
        self.now += STEP
        return self.now

    def _markets(self) -> list[Market]:
        return Day(self.on, self.now).markets(self.series)

    def _reporter_of(self, series: Assessed) -> User:
        return self.cast["reporter" if series.region == "asia" else "reporter2"]

    def _talk(self, series: Assessed) -> talk.Talk:
        window = self.windows[series.code]
        return talk.Talk(series, self.on, window.opens_after, min(window.closes_at, self.limit))

    def _import_references(self) -> None:
        first_close = min(self.limit, *(window.closes_at for window in self.windows.values()))
        import_references(self.cast["reporter2"], first_close, first_close.date())

    def _record(self, rows: Iterable[Details]) -> None:
        series = {each.code: each for each in self.series}
        for row in sorted(rows, key=lambda row: row.time or self.now):
            actor = self._reporter_of(series[row.series])
            record(actor=actor, now=row.time or self.now, details=row)

    def _rule(self) -> None:
        self._later()
        while held := [(market, market.held[0]) for market in self._markets() if market.held]:
            for market, screened in held:
                admit = screened.reasons == ("linked",)
                observation = market.observations[screened.row]
                rulings.rule(
                    actor=self.cast["editor"],
                    now=self.now,
                    observation=observation,
                    version=observation.version,
                    series=market.code,
                    on=self.on,
                    seen=rulings.seen_by_ruler(screened),
                    admit=admit,
                    reason="Both legs traded at the market, so the sleeve hides nothing."
                    if admit
                    else "Nobody could explain the price, and two other participants doubt it.",
                )

    def _assess(self) -> None:
        now = self._later()
        markets = self._markets()
        moves = patterns.leaning_moves(markets) | self._on_fundamentals(markets)
        for reporter in dict.fromkeys(map(self._reporter_of, self.series)):
            seen = {
                market.code: market.seen_by_reporter
                for market in markets
                if self._reporter_of(market.series) == reporter and market.code not in moves
            }
            submissions.accept_proposals(actor=reporter, now=now, on=self.on, seen=seen)
        for market in (each for each in markets if each.code in moves):
            submissions.submit(
                actor=self._reporter_of(market.series),
                now=now,
                series=market.code,
                on=self.on,
                seen=market.seen_by_reporter,
                decisions=moves[market.code],
            )

    def _on_fundamentals(self, markets: list[Market]) -> dict[str, dict[str, Decision]]:
        market = next(each for each in markets if each.code == talk.ON_FUNDAMENTALS)
        period = market.outcome.values[-1].period
        fair = quoted(market.series, fair_price(market.code, market.series.region, period, self.on))
        reason = "Nothing was quoted. Power demand and the price of fuel oil support this level."
        return {market.code: {period: Decision(fair, "F", reason)}}

    def _sign(self) -> None:
        now = self._later()
        signing.sign(
            actor=self.cast["editor" if self.on.toordinal() % 3 else "editor2"],
            now=now,
            on=self.on,
            seen={market.code: market.seen_by_editor for market in self._markets()},
            reliance_review="Checked against the neighbouring markets.",
        )

    def _write(self) -> list[Article]:
        day = Day(self.on, self.now)
        stories = {"reporter": commentary.asian(day), "reporter2": commentary.atlantic(day)}
        return [
            write_article(
                actor=self.cast[author],
                now=self.now,
                report=self.report.code,
                on=self.on,
                **story._asdict(),
            )
            for author, story in stories.items()
        ]
