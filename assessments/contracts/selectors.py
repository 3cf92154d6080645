from catalogue.book import Catalogue
from catalogue.definitions import Calculated
from common.refusals import Refusal
from methodology.formulas.contract_formula import Contract


def contracts_in(catalogue: Catalogue) -> list[tuple[Calculated, Contract]]:
    calculated = (each for each in catalogue.series.values() if isinstance(each, Calculated))
    return [(each, each.formula) for each in calculated if isinstance(each.formula, Contract)]


def sharing(catalogue: Catalogue, code: str) -> list[tuple[Calculated, Contract]]:
    """A series, and those that follow its formula."""
    return [pair for pair in contracts_in(catalogue) if code in (pair[0].code, pair[1].follows)]


def find_contract(catalogue: Catalogue, code: str) -> tuple[Calculated, Contract]:
    series = catalogue.find_series(code)
    if not (isinstance(series, Calculated) and isinstance(series.formula, Contract)):
        raise Refusal(f"{series.code} is not priced by a contract formula.")
    if series.formula.follows:
        raise Refusal(f"{series.code} takes the formula of {series.formula.follows}. Fit that.")
    if not any(each.code in catalogue.live_series for each, _ in sharing(catalogue, series.code)):
        catalogue.find_live(series.code)
    return series, series.formula
