"""What may be said of a deal, in a table or in a file."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from market_data.naming import Names, cleared_names
from market_data.tenders import UnpricedDeal
from methodology.inputs import Row
from publishing.draft import Draft
from publishing.layout.lists import choosing


class PublicDeal(NamedTuple):
    series: str
    terms: Row | UnpricedDeal
    names: Names
    done: date
    updated: date | None


def public_deals(
    deals: Sequence[choosing.Deal], awards: Iterable[UnpricedDeal], draft: Draft
) -> list[PublicDeal]:
    """Newest first."""
    ids = [deal.row.id for deal in deals]
    names, named_at = cleared_names(ids), choosing.named_at(ids)
    found = [_deal(each, names[each.row.id], named_at.get(each.row.id), draft) for each in deals]
    found += [_award(award, draft) for award in awards]
    return sorted(found, key=lambda each: each.terms.time, reverse=True)


def known_port(port: str | None, draft: Draft) -> str:
    """A port that the catalogue does not know is free text, which could name anybody."""
    return port if port and port in draft.catalogue.ports else ""


def local_date(at: datetime, draft: Draft) -> date:
    return at.astimezone(ZoneInfo(draft.report.due.zone)).date()


def _deal(deal: choosing.Deal, names: Names, named_at: datetime | None, draft: Draft) -> PublicDeal:
    changes = [local_date(deal.updated_at, draft)] if deal.updated_at else []
    if named_at and any(names):
        named, received = local_date(named_at, draft), local_date(deal.row.received, draft)
        changes += [named] * (named > received)
    done = local_date(deal.row.time, draft)
    return PublicDeal(deal.series, deal.row, names, done, max(changes, default=None))


def _award(award: UnpricedDeal, draft: Draft) -> PublicDeal:
    done, changed = local_date(award.time, draft), local_date(award.changed_at, draft)
    return PublicDeal(award.series, award, Names(), done, changed if changed > done else None)
