"""The lists of trades and tenders, for programs. An `id` lasts from one issue to the next."""

from collections.abc import Iterable, Mapping, Sequence

from common.canonical import plain_data
from market_data.tenders import ListedTender, UnpricedDeal
from publishing.document import Column, Listing
from publishing.draft import Draft
from publishing.layout.lists.public_deals import PublicDeal, known_port, local_date
from publishing.layout.lists.soundness import delivery_of

TRADES = (
    *("id", "series", "done", "delivery_start", "delivery_end", "port", "volume", "volume_unit"),
    *("price", "unit", "basis", "buyer", "seller", "updated"),
)
TENDERS = (
    *("id", "issuer", "side", "terms", "port", "cargoes", "delivery_start", "delivery_end"),
    *("closing_date", "status", "updated", "history"),
)
FIGURES = {"volume", "price", "cargoes"}


def trades_listing(name: str, deals: Iterable[PublicDeal], draft: Draft) -> Listing:
    return _listing(name, TRADES, (_trade(deal, draft) for deal in deals))


def tenders_listing(name: str, tenders: Iterable[ListedTender], draft: Draft) -> Listing:
    return _listing(name, TENDERS, (_tender(tender, draft) for tender in tenders))


def _trade(deal: PublicDeal, draft: Draft) -> dict[str, object]:
    terms = deal.terms
    common: dict[str, object] = {
        "series": deal.series,
        "done": deal.done,
        "port": known_port(terms.port, draft),
        "updated": deal.updated or deal.done,
        **deal.names._asdict(),
    }
    if isinstance(terms, UnpricedDeal):
        delivery = {"delivery_start": terms.delivery_start, "delivery_end": terms.delivery_end}
        return {**common, **delivery, "id": f"award-{terms.award_id}"}
    start, end = delivery_of(terms, deal.series, draft)
    known_basis = (terms.basis or "").partition(":")[0] in draft.catalogue.series
    return common | {
        "id": f"deal-{terms.id}",
        "delivery_start": start,
        "delivery_end": end,
        "volume": terms.volume,
        "volume_unit": terms.volume_unit,
        "price": terms.price,
        "unit": terms.unit or draft.catalogue.series[deal.series].unit,
        "basis": terms.basis and (terms.basis if known_basis else "index"),
    }


def _tender(tender: ListedTender, draft: Draft) -> dict[str, object]:
    history = (f"{local_date(each.at, draft)}: {each.text}." for each in tender.history)
    return vars(tender) | {
        "id": f"tender-{tender.id}",
        "updated": local_date(tender.changed_at, draft),
        "history": " ".join(history),
    }


def _listing(name: str, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> Listing:
    return Listing(
        name,
        tuple(Column(each, numeric=each in FIGURES) for each in columns),
        tuple(tuple(_text(row.get(each)) for each in columns) for row in rows),
    )


def _text(value: object) -> str:
    return "" if value is None else str(plain_data(value))
