"""The language's own words. Names of markets, ports and bases come from the catalogue."""

from market_data.heard.line import meanings
from methodology.reasons import FLAGS

SIDES = meanings(
    {
        "bid": "bid, bids, bidding, bidded, b, bd, buyer, buying, buy, buys",
        "offer": "offer, offers, offered, offering, ofr, ofrd, ofrs, offr, offd, ofd, off, o, "
        "ask, asks, asked, asking, seller, selling, sell, sells",
        "deal": "deal, dealt, trade, trades, traded, trd, trdd, done, sold, bought, fixed, "
        "fixture, concluded, awarded, lifted, hit, transacted, changed hands",
        "view": "view, views, value, valued, fair value, opinion, seen, sees, pegged, notional",
        "indication": "indication, indications, indicative, indicated, indic, ind",
        "two-way": "two way, 2 way",
    }
)
STANDING = meanings(
    {
        "firm yes": "firm",
        "firm no": "not firm, non firm, nonfirm",
        "confirmed yes": "confirmed, conf, cfmd, cfm",
        "confirmed no": "unconfirmed, not confirmed, unconf",
    }
)
FLAG_WORDS = meanings({flag: flag for flag in FLAGS}) | meanings(
    {
        "rumour": "rumor, rumoured, rumored",
        "affiliate": "affiliated, affiliates",
        "sleeve": "sleeved",
        "distressed": "distress",
        "off-spec": "offspec",
        "part-cargo": "partial cargo",
        "technical": "commissioning, cool down, cooldown",
    }
)
# What is traded and how, as against where. A market's name is split at these.
TRADES = meanings(
    {
        "des": "des, dap, delivered, ex ship",
        "fob": "fob",
        "cif": "cif",
        "cfr": "cfr, c&f, c+f, cnf",
        "reload": "reload, reloads, re load, re export",
        "jet": "jet, jet fuel, kero",
        "barges": "barge, barges",
        "pipeline": "pipeline",
        "charter": "charter, charters, hire",
        "prompt": "prompt",
        "mid term": "mid term, midterm",
        "long term": "long term, longterm",
        "tfde": "tfde",
        "dfde": "dfde",
        "steam": "steam, steamer, steam turbine",
        "swaps": "swap, swaps",
        "truck": "truck, trucks",
        "gas": "gas",
    }
)
LENGTHS = ("prompt", "mid term", "long term")
# A place alone means its cargo market, so these must be said: by any of the words beside them.
SAID_BY = {"reload": {"reload", "fob"}, "swaps": {"swaps"}, "truck": {"truck"}}
DIRECTIONS = meanings(
    {
        "-": "discount, disc, minus, less, under, below",
        "+": "premium, prem, plus, over, above",
        "flat": "flat, parity, par",
    }
)
FILLERS = (
    *("a", "an", "the", "at", "for", "in", "into", "of", "on", "to", "from", "and", "is", "was"),
    *("vs", "versus", "against", "basis", "heard", "reported", "price", "priced", "market"),
    *("cargo", "cargoes", "delivery", "loading", "laycan", "arrival", "spot", "slope", "linked"),
)
