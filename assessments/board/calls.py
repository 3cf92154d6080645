"""Whom to call: the sources who usually quote some markets, and have not been heard today."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from itertools import chain
from zoneinfo import ZoneInfo

from django.db import connection
from django.db.models import Q
from django.db.models.expressions import RawSQL

from assessments.market import Market
from market_data.models import Observation
from sources.models import Communication, Company, Contact, Exchange, Office
from sources.standing import Standings

# Only the latest rows are read, so that the cost does not grow with the desk's history.
ROWS_OF_A_MARKET = 40
LOG_ENTRIES = 500
LOOK_BACK = timedelta(days=100)  # three issues of a monthly report
USUALLY = 4  # on at least one in this many of the days on which a market was quoted
# Written out, as Django takes longer to build one for each market than the database to answer.
LATEST = f"""SELECT id FROM (
    SELECT id FROM {Observation._meta.db_table}
    WHERE series = %s AND "time" > %s AND "time" <= %s AND voided_at IS NULL
    ORDER BY "time" DESC LIMIT %s
) AS latest"""


@dataclass(frozen=True)
class Call:
    company: Company
    contact: Contact | None
    markets: list[str]  # names, the most often quoted first


@dataclass
class _Habit:
    days: dict[str, set[date]] = field(default_factory=lambda: defaultdict(set))  # by market
    contacts: Counter[int | None] = field(default_factory=Counter)


def whom_to_call(markets: Sequence[Market], now: datetime) -> list[Call]:
    """For markets that close together. Those who quote the most lead."""
    if not markets:
        return []
    rows = _latest_rows(markets, now)
    standings = Standings({source for _, source, _, _ in rows})
    habits: dict[int, _Habit] = defaultdict(_Habit)
    quoted_on: dict[str, set[date]] = defaultdict(set)
    for code, source, contact, time in rows:
        habit = habits[standings.tree.survivor(source)]
        habit.days[code].add(time.date())
        habit.contacts[contact] += 1
        quoted_on[code].add(time.date())
    heard = set(map(standings.tree.survivor, _heard_today(markets, now)))
    usual = {
        company: codes
        for company, habit in habits.items()
        if company not in heard
        and standings.at(company, now).verified
        and (codes := _usual_markets(habit, quoted_on))
    }
    companies = Company.objects.filter(pk__in=usual).order_by("folded")
    contacts = _in_post(list(usual), now.date())
    names = {market.code: market.series.name for market in markets}
    calls = [
        Call(
            company,
            _best_contact(contacts[company.pk], habits[company.pk]),
            [names[code] for code in usual[company.pk]],
        )
        for company in companies
    ]
    return sorted(calls, key=lambda call: -sum(map(len, habits[call.company.pk].days.values())))


def _latest_rows(
    markets: Sequence[Market], now: datetime
) -> list[tuple[str, int, int | None, datetime]]:
    stored = connection.ops.adapt_datetimefield_value
    since = stored(now - LOOK_BACK)
    each = [(m.code, since, stored(_today_began(m, now)), ROWS_OF_A_MARKET) for m in markets]
    latest = RawSQL(" UNION ALL ".join([LATEST] * len(each)), list(chain(*each)))
    rows = Observation.objects.filter(pk__in=latest)
    return list(rows.values_list("series", "source", "contact", "time"))


def _today_began(market: Market, now: datetime) -> datetime:
    """At midnight where it closes, or at the last close if that is later."""
    local = now.astimezone(ZoneInfo(market.region.close.zone))
    midnight = local.replace(hour=0, minute=0, second=0, microsecond=0)
    return max(midnight, market.window.opens_after)


def _heard_today(markets: Sequence[Market], now: datetime) -> set[int]:
    """A logged call counts, even if the source had nothing. An unanswered question does not."""
    since = min(_today_began(market, now) for market in markets)
    rows = (row for market in markets for row in market.observations.values())
    latest = Communication.objects.order_by("-pk").values("pk")[:LOG_ENTRIES]
    log = Communication.objects.filter(pk__in=latest, occurred_at__gt=since)
    spoke = log.exclude(exchange=Exchange.QUESTION).values_list("company", flat=True)
    return {*spoke, *(row.source_id for row in rows if row.received > since and not row.voided_at)}


def _usual_markets(habit: _Habit, quoted_on: dict[str, set[date]]) -> list[str]:
    days = {code: len(each) for code, each in habit.days.items()}
    usual = (code for code in days if days[code] * USUALLY >= len(quoted_on[code]))
    return sorted(usual, key=lambda code: (-days[code], code))


def _in_post(companies: list[int], on: date) -> dict[int, list[Contact]]:
    found = defaultdict(list)
    theirs = Q(company__in=companies) | Q(company__merged_into__in=companies)
    for contact in Contact.objects.filter(theirs).select_related("company").order_by("pk"):
        if contact.in_post(on):
            found[contact.company.survivor_id].append(contact)
    return found


def _best_contact(contacts: list[Contact], habit: _Habit) -> Contact | None:
    """Whoever gave the most, or else someone in the front office with a number."""
    return max(
        contacts,
        key=lambda each: (habit.contacts[each.pk], each.office == Office.FRONT, bool(each.phone)),
        default=None,
    )
