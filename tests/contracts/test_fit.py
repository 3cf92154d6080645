import csv
from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core.management import CommandError

from methodology.contracts.monthly import monthly_means
from methodology.contracts.structures import months_averaged
from methodology.errors import MethodologyError
from methodology.periods import month_label
from tests.commands import run, run_json
from tests.shared import shared_file

pytestmark = pytest.mark.django_db


def written(path, prices):
    path.write_text("date,value\n" + "".join(f"{day},{value}\n" for day, value in prices.items()))
    return path


def real(name, since="2009", until="2017"):
    with shared_file(f"data/{name}.csv").open() as file:
        rows = list(csv.reader(file))[1:]
    return {day: Decimal(price) for day, price in rows if price and since <= day < until}


def by_month(prices):
    """Keyed by year * 12 + month - 1."""
    months = defaultdict(list)
    for day, price in prices.items():
        months[int(day[:4]) * 12 + int(day[5:7]) - 1].append(price)
    return {month: sum(each) / len(each) for month, each in months.items()}


def planted(price_of, first=2011, last=2016):
    months = range(first * 12, (last + 1) * 12)
    return {f"{m // 12}-{m % 12 + 1:02}-01": f"{price_of(m):.9f}" for m in months}


def six_before_quarter(means, month):
    return sum(means[month - month % 3 - back] for back in range(1, 7)) / 6


def load(tmp_path, code, prices, *more):
    run("import_prices", written(tmp_path / f"{code}.csv", prices), "--series", code, *more)


def fitted(tmp_path, history, *options):
    return run_json("fit", written(tmp_path / "border.csv", history), *options)


@pytest.mark.parametrize(
    ("structure", "delivery", "first", "last"),
    [
        ("603", "2017-04-01", "2016-10", "2017-03"),
        ("603", "2017-06-01", "2016-10", "2017-03"),
        ("601", "2017-04-01", "2016-10", "2017-03"),
        ("311", "2017-04-01", "2016-12", "2017-02"),
        ("121", "2017-02-01", "2016-11", "2016-11"),
        ("101", "2017-01-01", "2016-12", "2016-12"),
    ],
)
def test_the_months_of_a_structure(structure, delivery, first, last):
    months = months_averaged(structure, date.fromisoformat(delivery))
    assert (month_label(months[0]), month_label(months[-1])) == (first, last)
    assert len(months) == int(structure[0])


@pytest.mark.parametrize("structure", ["", "60", "003", "600", "605", "6031", "six"])
def test_what_is_no_structure(structure):
    with pytest.raises(MethodologyError, match="structure"):
        months_averaged(structure, date(2017, 1, 1))


def test_a_month_counts_only_if_its_prices_cover_it():
    days = (date(2016, 1, 12) + timedelta(n) for n in range(135))  # to 25 May
    gap = (date(2016, 3, 7), date(2016, 3, 18))
    prices = {d: Decimal(d.month) for d in days if d.weekday() < 5 and not gap[0] <= d <= gap[1]}
    assert monthly_means(prices, 5) == {date(2016, 2, 1): 2, date(2016, 4, 1): 4}
    assert monthly_means({date(2016, 12, 30): Decimal(55)}, 5) == {}


def test_a_formula_planted_on_real_prices_is_recovered(tmp_path):
    daily, monthly = real("eia-brent-daily"), real("eia-henry-hub-monthly")
    load(tmp_path, "brent-dated", daily)
    load(tmp_path, "hub", monthly, "--create", "--unit", "$/MMBtu")
    brent, hub = by_month(daily), by_month(monthly)

    def price(m):
        return Decimal("0.75") + Decimal("0.11") * six_before_quarter(brent, m) - hub[m - 3] / 4

    # The fuels stop with 2016, which prices no quarter after the first of 2017.
    history = planted(price) | {"2017-04-01": "6", "2017-05-01": "7"}
    found = fitted(tmp_path, history, "--fuel", "brent-dated:603", "--fuel", "hub:121")
    assert found["base"] == "0.750000"
    assert found["weights"] == {"brent-dated": "0.110000", "hub": "-0.250000"}
    assert (found["r_squared"], found["months"]) == ("1.000000", 72)
    assert list(found["left_out"]) == ["2017-04", "2017-05"]

    wrong = fitted(tmp_path, planted(price), "--fuel", "brent-dated:101", "hub:121")
    assert Decimal(wrong["r_squared"]) < Decimal("0.95")


def test_monthly_figures_and_euros(tmp_path):
    monthly = real("eia-brent-monthly")
    load(tmp_path, "brent-dated", monthly)
    rates = {day: Decimal("1.25") if day < "2014" else Decimal("1.1") for day in monthly}
    load(tmp_path, "fx-eurusd", rates)
    euros = by_month({day: price / rates[day] for day, price in monthly.items()})
    history = planted(lambda m: 2 + Decimal("0.3") * six_before_quarter(euros, m))
    found = fitted(tmp_path, history, "--fuel", "brent-dated:603:0.5", "--currency", "eur")
    assert (found["base"], found["weights"]) == ("2.000000", {"brent-dated": "0.600000"})


def test_what_gets_no_formula(tmp_path):
    monthly = real("eia-brent-monthly")
    load(tmp_path, "jcc", monthly)
    tonnes = {day: round(price * Decimal("7.45") + 20) for day, price in monthly.items()}
    load(tmp_path, "gasoil", tonnes)
    means = by_month(monthly)
    history = planted(lambda m: 1 + means[m - 1] / 10)
    for given, fuels, message in [
        (history, ["jcc:101", "gasoil:101"], "jcc and gasoil move together too closely"),
        (history, ["jcc:101", "jcc:603"], "named twice"),
        (dict(list(history.items())[:5]), ["jcc:101"], "Too few months to fit: 5"),
        (history, ["wti-spot:101"], "wti-spot has no whole month"),
        (history | {"2016-12-15": "5"}, ["jcc:101"], "second price for 2016-12"),
        (dict.fromkeys(history, "5"), ["jcc:101"], "never moves"),
        (history, ["jcc"], "SERIES:XYZ"),
    ]:
        with pytest.raises(CommandError, match=message):
            fitted(tmp_path, given, "--fuel", *fuels)
