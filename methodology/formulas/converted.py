"""A price in another unit, or for the energy in a tonne of another fuel."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from methodology.formulas.history import PriceKey
from methodology.formulas.setting import Listed, Setting
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables
from methodology.inputs import Reading
from methodology.periods import Period
from methodology.rules import Fuel
from methodology.units import convert_price, convertible, currencies_between


class Converted(BaseFormula, frozen=True, tag="converted"):
    """Another series in this one's unit. With two fuels, for the same energy."""

    of: str
    mwh_per_tonne: Decimal | None = None  # of the fuel that is priced
    equivalent_mwh_per_tonne: Decimal | None = None  # of the fuel whose tonnes the result is in
    spot: bool = False  # read the price that has no period, and convert it at the spot rate

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.of,)

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        return {}

    def currencies(self, own: str, setting: Setting) -> set[str]:
        return set(currencies_between(setting.series[self.of].unit, own))

    def wants(self, period: Period, tables: FreightTables) -> list[PriceKey]:
        return [(self.of, "" if self.spot else period.label)]

    def faults(self, tables: FreightTables) -> Iterator[str]:
        for figure in (self.mwh_per_tonne, self.equivalent_mwh_per_tonne):
            if figure is not None and not (figure.is_finite() and figure > 0):
                yield "needs more than 0 MWh in a tonne"

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        source = series[self.of].unit
        first, last = self._energy_units(source, own.unit)
        steps = (source, first, self._fuel), (first, last, Fuel()), (last, own.unit, self._other)
        if not all(convertible(*each) for each in steps):
            yield f"cannot convert {self.of} from {source} to {own.unit}"

    def calculate(self, cell: Cell) -> Result:
        period, source = None if self.spot else cell.period, cell.sheet.series[self.of].unit
        first, last = self._energy_units(source, cell.unit)
        reading = _in_unit(cell.reading(self.of, period), first, self._fuel)
        reading = _in_unit(cell.converted(self.of, reading, period, last), cell.unit, self._other)
        if reading is None:
            return cell.result(None)
        if cell.sheet.series[self.of].reference:
            return cell.result(reading.value)
        return cell.result(reading.value, low=reading.low, high=reading.high)

    @property
    def _fuel(self) -> Fuel:
        return Fuel(mwh_per_tonne=self.mwh_per_tonne)

    @property
    def _other(self) -> Fuel:
        return Fuel(mwh_per_tonne=self.equivalent_mwh_per_tonne)

    def _energy_units(self, source: str, target: str) -> tuple[str, str]:
        def by_energy(unit: str, content: Decimal | None) -> str:
            return f"{unit.partition('/')[0]}/MWh" if content else unit

        first = by_energy(source, self.mwh_per_tonne)
        return first, by_energy(target, self.equivalent_mwh_per_tonne)


def _in_unit(reading: Reading | None, unit: str, fuel: Fuel) -> Reading | None:
    if reading is None:
        return None

    def convert(price: Decimal) -> Decimal:
        return convert_price(price, reading.unit, unit, fuel=fuel)

    low, high = (end and convert(end) for end in (reading.low, reading.high))
    return Reading(convert(reading.value), unit, reading.date, low, high)
