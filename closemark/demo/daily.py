"""A date of the daily report, which is the busy one."""

from assessments.day import Day
from assessments.market import Market
from closemark.demo import commentary, patterns, talk
from closemark.demo.extras import add_to_day
from closemark.demo.workday import Moves, Workday
from closemark.demo.world import fair_price, quoted
from common.transactions import writing
from methodology.inputs import Decision


class DailyWorkday(Workday):
    """The daily report carries the demo's doubtful rows, judgements and planted patterns."""

    @writing()
    def open(self) -> None:
        """Leaves the date in progress: some quotes, a held deal, and commentary to approve."""
        self._import_references()
        busy = [self._talk(each) for each in self.series if each.code in talk.BUSY]
        quotes = [row for each in busy for row in each.two_way(each.periods[-1])]
        self._record([*quotes, busy[1].disputed_deal()])
        self._write()

    def _listen(self) -> None:
        unheard = (each for each in self.series if each.code not in self.already_heard)
        self._record(row for each in unheard for row in self._talk(each).of_the_day())
        add_to_day(self.cast, self.on, self.windows, self.now)

    def _moves(self, markets: list[Market]) -> Moves:
        return patterns.leaning_moves(markets) | self._on_fundamentals(markets)

    def _on_fundamentals(self, markets: list[Market]) -> Moves:
        market = next(each for each in markets if each.code == talk.ON_FUNDAMENTALS)
        period = market.outcome.values[-1].period
        fair = quoted(market.series, fair_price(market.code, market.series.region, period, self.on))
        reason = "Nothing was quoted. Power demand and the price of fuel oil support this level."
        return {market.code: {period: Decision(fair, "F", reason)}}

    def _stories(self) -> dict[str, commentary.Story]:
        day = Day(self.on, self.now)
        return {"reporter": commentary.asian(day), "reporter2": commentary.atlantic(day)}
