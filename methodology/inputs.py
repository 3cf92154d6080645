"""Everything that one assessment is worked out from. A signature freezes exactly this."""

from datetime import date, datetime
from decimal import Decimal
from typing import Literal
from zoneinfo import ZoneInfo

from methodology.rules import Frozen, Rules

Kind = Literal["deal", "bid", "offer", "view", "spread"]
Key = Literal["T", "B", "S", "I", "F"]  # the data-used key: what a value mainly rests on


class Row(Frozen, frozen=True, kw_only=True):
    """An observation, with what the desk knew of its companies at its time."""

    id: int  # rises in the order recorded
    revision: int = 1
    kind: Kind
    period: str | None = None
    delivery_start: date | None = None
    delivery_end: date | None = None
    price: Decimal
    unit: str | None = None  # None is the series' unit; "%" is a slope
    dollar_price: Decimal | None = None  # if reported in dollars too, in the series' unit
    basis: str | None = None  # "SERIES:PERIOD", or "SERIES" for one without periods
    volume: Decimal | None = None
    volume_unit: str | None = None
    port: str | None = None  # the catalogue's name for it, where it has one
    # Companies are opaque keys, so no name can reach a working or a drafted reason.
    source: str
    buyer: str | None = None
    seller: str | None = None
    source_type: str | None = None
    source_group: str | None = None  # the source's ultimate parent, if it has one
    verified: bool = True
    affiliated: bool = False  # buyer and seller share a parent
    disregarded: bool = False  # the quoting company's quotes are disregarded
    confirmed: bool = False
    firm: bool = False
    mismatch: bool = False
    time: datetime
    received: datetime
    withdrawn: datetime | None = None
    adjustment: Decimal | None = None
    adjusted_for: str | None = None
    flags: tuple[str, ...] = ()
    charter_days: int | None = None
    built: int | None = None
    wobbe: Decimal | None = None
    admitted: tuple[str, ...] = ()  # the reasons that an editor has set aside
    ruled_out: bool = False  # an editor excluded it


class Window(Frozen, frozen=True):
    opens_after: datetime
    closes_at: datetime
    cut_off: datetime
    zone: str = "UTC"  # the close's, where a rule goes by the day on which something happened
    last_day: date | None = None  # a survey's quotes and views count on this day alone
    looks_back_to: datetime | None = None  # earlier windows' rows since then still count

    def day_of(self, time: datetime) -> date:
        return time.astimezone(ZoneInfo(self.zone)).date()


class Reading(Frozen, frozen=True):
    """One price that was read from elsewhere, with the date that it bears."""

    value: Decimal
    unit: str
    date: date
    low: Decimal | None = None
    high: Decimal | None = None
    moved_by: Decimal | None = None  # non-market adjustments since, which the figures include


class CurvePoints(Frozen, frozen=True):
    """US dollars for one unit of a currency, by point: `spot`, `1W`, `1M`..."""

    date: date
    rates: dict[str, Decimal]


class Decision(Frozen, frozen=True):
    """The reporter's judgement on one period. A value of None is n/a."""

    value: Decimal | None
    key: Key | None
    reason: str
    low: Decimal | None = None
    high: Decimal | None = None


class Inputs(Frozen, frozen=True, kw_only=True):
    """Prices are keyed by period label, and hold no entry for a missing value."""

    series: str
    date: date
    rules: Rules
    window: Window
    rows: tuple[Row, ...] = ()
    previous: dict[str, Reading] = {}  # this series in the previous issue
    last: dict[str, Reading] = {}  # each period's last published value, of any date
    related: dict[str, Reading] = {}  # the related market now
    related_previous: dict[str, Reading] = {}  # and at the previous issue
    freight: Reading | None = None  # what Rules.related_freight adds to it
    front_months: dict[str, str] = {}  # the contract that a basis without a month stands for
    bases: dict[str, Reading] = {}  # by a row's `basis`: its latest stored value at the close
    bases_today: dict[str, Reading] = {}  # likewise today's assessment, which a spread prefers
    netbacks: dict[str, Reading] = {}  # a netback or net-forward, the last S fallback
    netback_from: str = ""  # the destination that gave it
    netback_rests_on: tuple[str, ...] = ()  # and the series that it was worked out from
    curves: dict[str, CurvePoints] = {}  # by currency: "EUR", "GBP", "AUD"
    previous_curves: dict[str, CurvePoints] = {}  # as of the previous issue
    decisions: dict[str, Decision] = {}

    def basis_of(self, row: Row) -> str:
        """Its key in `bases`. A future named without a month is its front month."""
        month = self.front_months.get(row.basis or "")
        return f"{row.basis}:{month}" if month else row.basis or ""
