from collections import Counter, defaultdict
from datetime import date, datetime, timedelta
from operator import attrgetter
from typing import Any

from django.db.models import Min

from accounts.access import require
from accounts.models import RECORDERS, User
from catalogue.selectors import catalogue_on
from catalogue.services import add_reference_series
from common.refusals import Refusal
from common.summary import Summary
from common.transactions import writing
from market_data.models import Origin, Price
from market_data.price_fitting import Fitter
from market_data.services.checks import optional_line
from market_data.services.store import NewPrice, append_prices
from methodology.units import price_unit
from tabular.errors import Problems
from tabular.files import File
from tabular.prices import PriceFile, read_prices

# So many prices, all on the same day of their months, are monthly figures.
A_YEAR_OF_MONTHS = 12
# A desk may rehearse a coming roll on prices dated ahead. Beyond this, the year was misread.
FURTHEST_AHEAD = timedelta(days=5 * 365)


def read_price_file(
    data: File, *, series: str | None, now: datetime | None = None, **options: Any
) -> PriceFile:
    """Apart from storing, since reading can be slow and should not hold the write lock.

    Given `now`, it takes a price dated well after it for a misreading.
    """
    known = catalogue_on(date.max).series
    file = read_prices(data, series=series, known_series=known, **options)
    if now:
        _refuse_dates_ahead(file, now.date() + FURTHEST_AHEAD)
    return file


def _refuse_dates_ahead(file: PriceFile, last: date) -> None:
    problems = Problems()
    cure = "Check the year and --date-order. A delivery month belongs in a `period` column."
    for line, day in {(row.line, row.date) for row in file.rows if row.date > last}:
        problems.add(line, f"Row {line}", f"{day} has not come yet. {cure}")
    problems.refuse_if_any()


@writing()
def import_prices(
    *,
    actor: User | None,
    now: datetime,
    file: PriceFile,
    origin: str,
    series: str | None = None,
    create_with_unit: str | None = None,
    provider: str = "",
) -> Summary:
    """Stores all the rows or none.

    `origin` says where they came from, for the ledger. `provider` is whom to credit in print, and
    is kept in each price's public note.
    """
    if actor:
        require(actor, *RECORDERS)
    provider = optional_line(provider, "the provider", field="provider")
    if create_with_unit:
        _create(actor, now, series, create_with_unit, monthly=file.monthly)
    summary = Summary(skipped=Counter(file.skipped))
    new = []
    for code, rows in _by_series(file, series, provider, summary).items():
        summary.series.append(code)
        differences = _differences(code, rows, summary)
        _refuse_months_over_days(code, rows, differences)
        new += differences
    append_prices(new, "prices.imported", actor=actor, now=now, reason=f"From {origin}")
    return summary


def _create(actor: User | None, now: datetime, code: str | None, unit: str, monthly: bool) -> None:
    if not code:
        raise Refusal("Name the series to create, with --series.")
    known = catalogue_on(date.max).series.get(code)
    if known is None:
        add_reference_series(actor=actor, now=now, code=code, unit=unit, monthly=monthly)
    elif known.unit != price_unit(unit):
        raise Refusal(f"{code} already exists, in {known.unit}. Leave out --create and --unit.")


Rows = dict[tuple[date, str], tuple[int, NewPrice]]  # by date and period, with the file's row


def _by_series(
    file: PriceFile, wanted: str | None, provider: str, summary: Summary
) -> dict[str, Rows]:
    catalogue = catalogue_on(date.max)
    wanted = wanted and catalogue.find_series(wanted).code
    fitter = Fitter(catalogue, monthly=file.monthly, note=provider)
    found: dict[str, Rows] = defaultdict(dict)
    for row in file.rows:
        code = row.series or wanted
        if not code:
            raise Refusal("The file does not name its series. Name it with --series.")
        if wanted and code != wanted:
            summary.skipped["of another series"] += 1
            continue
        price = fitter.fitted(row, code)
        line, first = found[price.series].setdefault((price.date, price.period), (row.line, price))
        if first != price:
            raise Refusal(
                f"Rows {line} and {row.line} give {price.series} two prices for {price.date}. "
                "Keep one. Nothing was stored."
            )
        if first is not price:
            summary.skipped["repeated in the file"] += 1
    if file.rows and not found:
        held = ", ".join(sorted({row.series or "" for row in file.rows})[:5])
        raise Refusal(f"The file has no prices for {wanted}, only for {held}. Check --series.")
    return found


def _differences(code: str, rows: Rows, summary: Summary) -> list[NewPrice]:
    prices = Price.objects.filter(series=code)
    in_range = prices.filter(date__range=(min(rows)[0], max(rows)[0])).order_by("revision")
    found = map(NewPrice._make, in_range.values_list(*NewPrice._fields))
    stored = {(price.date, price.period): price for price in found}
    live_from = prices.filter(origin=Origin.PUBLISHED).aggregate(first=Min("date"))["first"]
    new = []
    for when, (line, price) in rows.items():
        if before := stored.get(when):
            price = _with_blanks_kept(price, before)
            if _stated(price) == _stated(before):
                summary.skipped["already stored"] += 1
                continue
            price = price._replace(revision=before.revision + 1)
        if live_from and price.date >= live_from:
            raise Refusal(
                f"Row {line}: the desk has published {code} since {live_from}, so an import "
                f"cannot set it for {price.date}. Import only earlier dates. Nothing was stored."
            )
        summary.changed += bool(before)
        summary.added += not before
        new.append(price)
    return new


_stated = attrgetter("value", "low", "high", "key", "note")


def _with_blanks_kept(price: NewPrice, before: NewPrice) -> NewPrice:
    """Beside the same value, what the file leaves blank stands as it was."""
    if price.value != before.value:
        return price
    ends = before if price.low is None else price
    return price._replace(
        note=price.note or before.note, key=price.key or before.key, low=ends.low, high=ends.high
    )


def _refuse_months_over_days(code: str, rows: Rows, differences: list[NewPrice]) -> None:
    """The EIA dates a month's average its 15th, where it would replace that day's price."""
    dates = {day for day, _ in rows}
    if len(dates) < A_YEAR_OF_MONTHS or len({day.day for day in dates}) > 1:
        return
    stored = Price.objects.filter(series=code, date__range=(min(dates), max(dates)))
    revises = any(price.revision > 1 for price in differences)
    if revises and stored.exclude(date__day=min(dates).day).exists():
        raise Refusal(
            f"The file has one price a month, which would replace daily prices of {code}. "
            "Name another series, or add one with --create. Nothing was stored."
        )
