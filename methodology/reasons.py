"""Why an observation is excluded or held, and the flags that a reporter can put on one."""

EXCLUSIONS = {
    "outside-window": "It happened before the previous close or after this one.",
    "outside-period": "It delivers in none of the periods being assessed.",
    "late": "The desk learned of it after the cut-off.",
    "unverified-source": "Its source was not verified and active when it happened.",
    "unconfirmed": "It is a rumour, or a deal that nobody has confirmed.",
    "not-firm": "It is an indication, an opinion or a disregarded quote.",
    "affiliate": "The two sides are related companies.",
    "technical": "The cargo is for commissioning, cooling down or operations.",
    "in-tank": "It changed hands inside a tank.",
    "volume": "Its size is not one that the series covers.",
    "port": "Its port is not one that the series covers.",
    "off-spec": "It does not meet the series' specification.",
    "ruled-out": "An editor excluded it.",
}
HOLDS = {
    "no-basis": "A price or exchange rate needed to convert it is missing.",
    "linked": "It depends on another trade, or was made under distress.",
    "disputed": "Another participant doubts it.",
    "unusual": "It makes little sense for this market.",
    "time-unverified": "Nobody could establish when it happened.",
    "partial-disclosure": "Its source reports only some of its dealing.",
    "mismatch": "The two sides report different details.",
    "duplicate": "An earlier deal has the same parties, price and delivery.",
    "large": "It is far bigger than the series' typical size.",
    "jump": "It is far from the last published value.",
    "through-market": "It traded below a standing firm bid or above a standing firm offer.",
    "outside-range": "It traded well outside the standing quotes.",
    "outlier": "It is far from the median of its kind.",
    "far-quote": "It is a bid far above the deals, or an offer far below them.",
    "crossed": "The best firm bid is above the best firm offer.",
}
REASONS = EXCLUSIONS | HOLDS
_NAMES = {
    "outside-window": "outside the window",
    "outside-period": "outside the periods",
    "technical": "technical cargo",
    "volume": "size",
    "off-spec": "off specification",
    "through-market": "through the market",
    "outside-range": "outside the range",
}


def reason_name(code: str) -> str:
    """For a page. Files, the API and the commands keep the code."""
    return _NAMES.get(code, code.replace("-", " "))


# Each flag, and the reason that it gives. The last two depend on the series' rules.
FLAG_REASONS: dict[str, str | None] = {
    "affiliate": "affiliate",
    "technical": "technical",
    "in-tank": "in-tank",
    "rumour": "unconfirmed",
    "off-spec": "off-spec",
    "sleeve": "linked",
    "spread": "linked",
    "contingent": "linked",
    "wash": "linked",
    "distressed": "linked",
    "disputed": "disputed",
    "unusual": "unusual",
    "time-unverified": "time-unverified",
    "partial-disclosure": "partial-disclosure",
    "part-cargo": None,
    "interruptible": None,
}
FLAGS = tuple(FLAG_REASONS)

# What a reporter's adjustment can be for.
ADJUSTED_FOR = ("size", "timing", "place", "quality", "terms")
