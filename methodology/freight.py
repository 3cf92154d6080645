"""One model of a round trip, and the tables that it reads."""

from datetime import date, timedelta
from decimal import Decimal

from msgspec.structs import replace

from methodology.errors import MethodologyError
from methodology.numbers import precisely, trim
from methodology.rules import Frozen

OPEN_SEA = "open-sea"
_ZERO = Decimal(0)


class Vessel(Frozen, frozen=True, kw_only=True):
    """A profile. Percentages are written as such: 98.5 is 98.5%."""

    name: str
    size: Decimal  # m³
    speed: Decimal  # knots
    fill: Decimal
    boil_off: Decimal  # a day
    fuel: Decimal  # tonnes a day at sea
    bunker_share: Decimal
    gas_share: Decimal
    port_days: Decimal
    spare_days: Decimal
    heel: Decimal  # m³
    port_charges: Decimal  # $ a round trip
    mmbtu_per_m3: Decimal
    bunker_grade: str
    whole_days: bool = False
    assumptions: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name in self.__struct_fields__:
            figure, words = getattr(self, name), name.replace("_", " ")
            if isinstance(figure, Decimal) and not (figure.is_finite() and figure >= 0):
                raise MethodologyError(f"The {words} cannot be {figure}. Give 0 or more.")
            if name in ("size", "speed", "fill", "mmbtu_per_m3") and not figure:
                raise MethodologyError(f"The {words} must be more than 0.")
        if self.fill > 100:
            raise MethodologyError("The fill is a percentage, so it cannot be over 100.")


class Closure(Frozen, frozen=True):
    start: date
    end: date | None = None  # included; None is until further notice

    def __post_init__(self) -> None:
        if self.end and self.end < self.start:
            raise MethodologyError(f"The closure ends on {self.end}, before it starts.")

    def is_over(self, day: date) -> bool:
        return self.end is not None and self.end < day


class Canal(Frozen, frozen=True, kw_only=True):
    name: str
    days: Decimal  # both for a round trip
    charges: Decimal
    closures: tuple[Closure, ...] = ()
    assumptions: tuple[str, ...] = ()

    @property
    def way_name(self) -> str:
        return f"Via {self.name}"

    def is_closed(self, day: date) -> bool:
        return any(each.start <= day and not each.is_over(day) for each in self.closures)

    def with_closure(self, closure: Closure) -> "Canal":
        return replace(self, closures=(*self.closures, closure))

    def open_from(self, day: date) -> "Canal":
        """Ends the closures in force on that day. One that starts later stands."""
        kept = (
            each
            if each.is_over(day) or each.start > day
            else Closure(each.start, day - timedelta(1))
            for each in self.closures
            if each.start != day
        )
        return replace(self, closures=tuple(kept))


class Way(Frozen, frozen=True):
    distance: Decimal  # nautical miles, one way
    canal: Canal | None = None

    @property
    def name(self) -> str:
        return self.canal.way_name if self.canal else "Open sea"


def pair(one: str, other: str) -> str:
    """The code of the distances between two ports, which are the same in both directions."""
    return " | ".join(sorted((one, other)))


class FreightTables(Frozen, frozen=True, kw_only=True):
    vessels: dict[str, Vessel] = {}
    canals: dict[str, Canal] = {}
    distances: dict[str, dict[str, Decimal]] = {}  # by pair, then by canal or OPEN_SEA
    bunkers: dict[str, str] = {}  # by load port: its bunker series, less the grade

    def open_ways(self, one: str, other: str, day: date) -> list[Way]:
        listed = self.distances.get(pair(one, other), {})
        ways = [Way(miles, self.canals.get(code)) for code, miles in listed.items()]
        return sorted(
            (way for way in ways if not (way.canal and way.canal.is_closed(day))),
            key=lambda way: (way.distance, way.name),
        )

    def bunker_series(self, port: str, vessel: str) -> str:
        return f"{self.bunkers[port]}-{self.vessels[vessel].bunker_grade}"


class Voyage(Frozen, frozen=True, kw_only=True):
    """Unrounded. Gas is in MMBtu and money in dollars."""

    way: Way
    sea_days: Decimal  # one way
    days: Decimal
    loaded: Decimal
    gas_used: Decimal
    delivered: Decimal
    hire: Decimal
    port_charges: Decimal
    canal_charges: Decimal
    bunkers: Decimal
    cash: Decimal

    def freight(self, lng_price: Decimal) -> Decimal:
        with precisely():
            return trim((self.cash + self.gas_used * lng_price) / self.delivered)

    def netback(self, delivered_price: Decimal) -> Decimal:
        with precisely():
            return trim((delivered_price * self.delivered - self.cash) / self.loaded)


def sea_days(vessel: Vessel, way: Way) -> Decimal:
    with precisely():
        return way.distance / (vessel.speed * 24)


def rounded_up(days: Decimal) -> int:
    return int(trim(days).to_integral_value("ROUND_CEILING"))


def sail(vessel: Vessel, way: Way, *, hire: Decimal, bunker_price: Decimal) -> Voyage:
    if way.distance < 0:
        raise MethodologyError(f"The distance cannot be {way.distance}. Give 0 or more.")
    canal_days, canal_charges = (way.canal.days, way.canal.charges) if way.canal else (_ZERO, _ZERO)
    at_sea = sea_days(vessel, way)
    with precisely():
        days = 2 * at_sea + vessel.port_days + vessel.spare_days + canal_days
        if vessel.whole_days:
            days = Decimal(rounded_up(days))
        loaded = vessel.size * vessel.fill / 100 * vessel.mmbtu_per_m3
        gas_used = loaded * vessel.boil_off / 100 * days * vessel.gas_share
        delivered = loaded - gas_used - vessel.heel * vessel.mmbtu_per_m3
        if delivered <= 0:
            raise MethodologyError(
                "Boil-off and heel would use up the whole cargo. Check them, and the distance."
            )
        bunkers = vessel.fuel * vessel.bunker_share * 2 * at_sea * bunker_price
        return Voyage(
            way=way,
            sea_days=at_sea,
            days=days,
            loaded=loaded,
            gas_used=gas_used,
            delivered=delivered,
            hire=hire * days,
            port_charges=vessel.port_charges,
            canal_charges=canal_charges,
            bunkers=bunkers,
            cash=hire * days + vessel.port_charges + canal_charges + bunkers,
        )
