"""One date at the invented desk, from the first call to publication."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from accounts.models import User
from assessments.day import Day
from assessments.market import Market
from assessments.services import rulings, signing, submissions
from catalogue.definitions import Assessed
from catalogue.timetable import is_issue
from closemark.demo import commentary, talk
from closemark.demo.cast import Cast
from closemark.demo.diary import Entry
from closemark.demo.references import Provider
from common.transactions import writing
from jobs import outbox
from market_data.details import Details
from market_data.services.observations import record
from methodology.inputs import Decision
from publishing.draft import Draft
from publishing.models import Article
from publishing.services.commentary import approve_article, write_article
from publishing.services.requests import request_publication

Moves = dict[str, dict[str, Decision]]  # by market, then period

STEP = timedelta(minutes=2)
EARLY = "The demo's history ends before this close."


class Workday:
    """Any report's date. A market that is still open when work starts is closed early."""

    def __init__(self, cast: Cast, provider: Provider, entry: Entry) -> None:
        self.cast = cast
        self.provider = provider
        self.entry = entry
        self.report, self.on, self.now = entry.report, entry.on, entry.at
        day = Day(self.on, self.now)
        markets = day.catalogue.markets_of(self.report)
        self.series = [each for each in markets if each.code in day.series]
        self.windows = {each.code: day.windows.of(each, self.on) for each in self.series}
        self.already_heard = {code for code in self.windows if day.evidence[code].observations}
        self.is_issue = is_issue(day.catalogue, self.report, self.on)

    def publish(self) -> None:
        with writing():
            self._import_references()
            self._listen()
            self.close_early()
            self._later()
            markets = self._rule()
            self._later()
            if markets:
                self._assess(markets)
            self._later()
            if markets:
                self._sign()
            editor = self.cast["editor"]
            for article in self._write() if self.is_issue else ():
                approve_article(actor=editor, now=self.now, article=article, version=1)
            now, code = self._later(), self.report.code
            seal = Draft(code, self.on, now).seal
            request_publication(actor=editor, now=now, report=code, on=self.on, seen=seal)
        outbox.drain(self.now)

    def close_early(self) -> None:
        at = self.entry.at
        if codes := [code for code, each in self.windows.items() if each.closes_at > at]:
            editor = self.cast["editor"]
            signing.close_early(actor=editor, now=at, on=self.on, series=codes, reason=EARLY)

    def _listen(self) -> None:
        # A market that counts other markets' rows needs none of its own.
        quoted = (each for each in self.series if not each.rules.also_counts)
        self._record(row for each in quoted for row in self._talk(each).in_brief())

    def _moves(self, markets: list[Market]) -> Moves:
        return {}

    def _stories(self) -> dict[str, commentary.Story]:
        return {"reporter": commentary.of_the_issue(self.report.code, Day(self.on, self.now))}

    def _later(self) -> datetime:
        self.now += STEP
        return self.now

    def _markets(self) -> list[Market]:
        return Day(self.on, self.now).markets(self.series)

    def _reporter_of(self, series: Assessed) -> User:
        return self.cast["reporter" if series.region.endswith("asia") else "reporter2"]

    def _talk(self, series: Assessed) -> talk.Talk:
        window = self.windows[series.code]
        return talk.Talk(series, self.on, window.opens_after, min(window.closes_at, self.entry.at))

    def _import_references(self) -> None:
        first_close = min([self.entry.at, *(each.closes_at for each in self.windows.values())])
        self.provider.deliver(first_close.date(), self.entry.at)
        self.provider.deliver_for(self.entry)

    def _record(self, rows: Iterable[Details]) -> None:
        series = {each.code: each for each in self.series}
        for row in sorted(rows, key=lambda row: row.time or self.now):
            actor = self._reporter_of(series[row.series])
            record(actor=actor, now=row.time or self.now, details=row)

    def _rule(self) -> list[Market]:
        markets = self._markets()
        while held := [(market, market.held[0]) for market in markets if market.held]:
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
            markets = self._markets()
        return markets

    def _assess(self, markets: list[Market]) -> None:
        now, moves = self.now, self._moves(markets)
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

    def _sign(self) -> None:
        signing.sign(
            actor=self.cast["editor" if self.on.toordinal() % 3 else "editor2"],
            now=self.now,
            on=self.on,
            seen={market.code: market.seen_by_editor for market in self._markets()},
            reliance_review="Checked against the neighbouring markets.",
        )

    def _write(self) -> list[Article]:
        return [
            write_article(
                actor=self.cast[author],
                now=self.now,
                report=self.report.code,
                on=self.on,
                **story._asdict(),
            )
            for author, story in self._stories().items()
        ]
