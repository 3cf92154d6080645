"""Calculated series: formulas over other prices, which are used as they were published."""

from methodology.formulas.contract_formula import Contract, ContractConversion
from methodology.formulas.converted import Converted
from methodology.formulas.hub_spreads import DayBefore, FrontDifference, MonthlySpread
from methodology.formulas.linear import Linear
from methodology.formulas.long_term import FuturesLinked
from methodology.formulas.netbacks import BestNetback, Netback, ShippingCost
from methodology.formulas.routes import AfterFreight, Freight
from methodology.formulas.simple import Awaited, Difference, Mean
from methodology.formulas.week_range import WeekRange

Formula = (
    Mean
    | Difference
    | Netback
    | ShippingCost
    | BestNetback
    | Linear
    | Converted
    | WeekRange
    | Freight
    | AfterFreight
    | MonthlySpread
    | DayBefore
    | FrontDifference
    | FuturesLinked
    | Contract
    | ContractConversion
    | Awaited
)
