"""What a form calls things. A field that is not here goes by its own name."""

KINDS = {"series": "Series", "reports": "Reports", "regions": "Regions and closes"}

# By field name: its label, and what an editor needs to know.
FIELDS = {
    "aliases": ("Other names", "One to a line."),
    "assumptions": ("Assumptions to review", "One to a line. Remove one once it is reviewed."),
    "basis_port": ("Basis port", "Prices at the other ports are brought to this one."),
    "by_first_day": ("Place a row by its first day", "As for a charter. Otherwise by its middle."),
    "cut_off": ("Cut-off for late reports", ""),
    "day_before_in": ("On the working day before, in", "Blank: on the day itself."),
    "enabled": ("Published by this desk", "Untick to turn the report off."),
    "first": ("First", ""),
    "fuel": ("Fuel", ""),
    "headlines": ("Headline series", "One code to a line."),
    "holidays": ("Holidays", "One to a line, as in 2027-12-27: Christmas Day"),
    "large_move_percent": ("Large move, %", "Shown at sign-off, or queried when typed."),
    "mmbtu_per_m3": ("MMBtu per m³", ""),
    "months": ("Months made from halves", ""),
    "mwh_per_tonne": ("MWh per tonne", ""),
    "port_charges": ("Port charges, $", "For a round trip."),
    "ports": ("Other ports and their differentials", "One to a line, as in Chita: 0.02"),
    "position": ("Position", "Latitude, then longitude on the next line."),
    "redistribute": ("Subscribers may read it", ""),
    "related": ("Related market", "Followed when there is no evidence."),
    "reliance_review": ("Review reliance on one source", ""),
    "separate_review": ("Needs a separate peer review", ""),
    "series": ("Series", "One code to a line."),
    "shows_later": ("Shown only after their own date", "One code to a line."),
    "tonnes_per_m3": ("Tonnes per m³", ""),
    "zone": ("Time zone", ""),
}

# By field name: the list whose entries it suggests.
SUGGESTED = {
    "basis_port": "ports",
    "calendar": "calendars",
    "day_before_in": "calendars",
    "destination": "ports",
    "market": "live_markets",
    "origin": "ports",
    "region": "regions",
    "related": "related",
    "vessel": "vessels",
    "zone": "zones",
}


def label_of(name: str) -> str:
    plain = name.replace("_percent", ", %").replace("_", " ").capitalize()
    return FIELDS.get(name, (plain, ""))[0]


def help_for(name: str) -> str:
    return FIELDS.get(name, ("", ""))[1]


def kind_name(kind: str) -> str:
    return KINDS.get(kind, label_of(kind))
