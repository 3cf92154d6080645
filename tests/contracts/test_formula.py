"""Every figure here was worked by hand."""

from datetime import date, timedelta
from decimal import Decimal

import msgspec
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from assessments.contracts import services
from assessments.contracts.models import FormulaProposal
from assessments.prices.calculation import gather
from catalogue.selectors import catalogue_on
from closemark.demo.cast import Cast
from closemark.demo.contracts import add_contracts, import_fuels
from common.canonical import canonical
from common.refusals import Forbidden, Refusal
from market_data.models import Price
from methodology.contracts.terms import Signed, Terms
from methodology.graph import Snapshot, calculate
from methodology.periods import add_months, month_label
from publishing.explain.claims import claims_of_snapshot, unfounded
from tests.commands import run

ON = date(2017, 1, 3)
JAPAN = "gas-japan-import"


def daily(code, period, month, value):
    first = date.fromisoformat(f"{month}-01")
    days = (first + timedelta(n) for n in range((add_months(first, 1) - first).days))
    return [f"{code},{day},{period},{value}" for day in days if day.weekday() < 5]


def give_formula(desk, code, base, *weights, structure=None):
    contract = catalogue_on(ON).series[code].formula
    fuels = [msgspec.structs.replace(f, structure=structure or f.structure) for f in contract.fuels]
    terms = Terms(base=Decimal(base), fuels=tuple(fuels), weights=tuple(map(Decimal, weights)))
    formula = contract.superseded_by(Signed(date(2017, 1, 1), terms))
    desk.change_catalogue("series", code, formula=formula)


def prices(code, on=ON):
    """Through the snapshot as an edition stores it."""
    stored = canonical(gather(catalogue_on(on), [code], on))
    results = calculate(msgspec.json.decode(stored, type=Snapshot))[code]
    return {each.period: each.note if each.value is None else str(each.value) for each in results}


def test_a_fresh_desk_has_no_formula(db):
    found = prices("gas-russia-germany")
    assert (len(found), min(found), max(found)) == (25, "2017-01", "2019-01")
    assert set(found.values()) == {"Missing a signed contract formula"}
    assert list(prices("lng-japan-import", date(2017, 1, 31))) == ["2017-02", "2017-03"]
    assert list(prices("lng-japan-import", date(2017, 2, 1))) == ["2017-03", "2017-04"]


def test_a_fuel_with_no_forward_market_takes_its_proxy(desk):
    months = [add_months(date(2015, 11, 1), n) for n in range(14)]
    rows = [f"jcc,{month},,{52 if month.month % 2 else 54}" for month in months[:12]]  # to October
    for month in months:
        front = 50 if month < date(2016, 11, 1) else 56
        for ahead, value in ((2, front), (3, 99)):
            label = month_label(add_months(month, ahead))
            rows += daily("brent-futures", label, month_label(month), value)
    desk.import_prices(*rows, "brent-futures,2017-01-03,2017-03,60")
    give_formula(desk, JAPAN, "0.5", "0.15")
    found = prices(JAPAN)
    assert found["2017-01"] == "8.600"  # October's figure: 0.5 + 0.15 × 54
    assert found["2017-02"] == "9.350"  # November's is not out: 56, plus 53 - 50
    assert found["2017-06"] == "9.950"  # March futures: 60 + 3
    assert found["2017-07"] == "Missing brent-futures:2017-04"
    snapshot = gather(catalogue_on(ON), [JAPAN], ON)
    assert not list(unfounded(claims_of_snapshot(snapshot), desk.now))


def test_german_prices_are_in_euros_and_convert_at_one_month(desk):
    rows = ["nbp-month-index,2016-12-01,,50", "nbp,2017-01-03,2017-Q1,60"]
    for code, period, past, ahead in [
        ("fuel-oil-low-sulphur", "", 300, 330),
        ("gasoil", "", 480, 550),
        ("fx-eurusd", "spot", "1.2", None),
        ("fx-gbpusd", "spot", "1.5", None),
    ]:
        rows += daily(code, period, "2016-12", past)
        rows += [f"{code},2017-01-03,2017-03,{ahead}"] if ahead else []
    rates = {"spot": "1.05", "1M": "1.08", "2M": "1.1", "3M": "1.1", "6M": "1.1"}
    rows += [f"fx-eurusd,2017-01-03,{point},{rate}" for point, rate in rates.items()]
    desk.import_prices(*rows, "fx-gbpusd,2017-01-03,spot,1.32")
    give_formula(desk, "gas-norway-germany", "1", "0.02", "0.01", "16", structure="101")
    euros, dollars = prices("gas-norway-germany"), prices("gas-norway-germany-usd")
    assert euros["2017-01"] == "20.000"  # 1 + 0.02 × 250 + 0.01 × 400 + 16 × 0.625
    assert dollars["2017-01"] == "6.330"  # 20 × 1.08 × 0.293071
    # March averages 1.1 to within 0.00001: 1 + 0.02 × 300 + 0.01 × 500 + 16 × 0.72
    assert euros["2017-04"] == "23.520"
    assert dollars["2017-04"] == "7.582"  # 23.52 × 1.1 × 0.293071
    assert prices("gas-nwe-oil-indexed")["2017-01"] == "Missing a signed contract formula"


def test_a_past_month_is_never_averaged_short(desk):
    rows = [row for n in range(7, 13) for row in daily("brent-dated", "", f"2016-{n:02}", 39 + n)]
    desk.import_prices(*rows[:-10])
    give_formula(desk, "gas-algeria-spain", "1", "0.1")
    assert prices("gas-algeria-spain")["2017-01"] == "Missing brent-dated:2016-12"
    desk.import_prices(*rows, "fx-eurusd,2017-01-03,spot,1.25")
    found = prices("gas-algeria-spain")
    assert [found[f"2017-0{n}"] for n in (1, 2, 3)] == ["5.850"] * 3  # 46 to 51 average 48.5
    assert prices("gas-algeria-spain-eur")["2017-01"] == "15.969"  # 5.85 / 1.25 / 0.293071


@pytest.fixture
def border(desk):
    """0.5 + 0.15 × the JCC of three months before."""
    jcc = {add_months(date(2015, 1, 1), n): Decimal(40 + n * n % 17) for n in range(24)}
    desk.import_prices(*(f"jcc,{month},,{value}" for month, value in jcc.items()))
    return {add_months(m, 3): Decimal("0.5") + Decimal("0.15") * v for m, v in jcc.items()}


def propose(desk, border, start, by=None, **more):
    fuels = catalogue_on(ON).series[JAPAN].formula.fuels
    return services.propose_formula(
        actor=by or desk.reporter,
        now=desk.now,
        series=JAPAN,
        history=border,
        origin="a test",
        fuels=fuels,
        start_date=start,
        **more,
    )


def sign(desk, proposal, by):
    return services.sign_formula(actor=by, now=desk.now, proposal=proposal, version=1)


def test_a_second_person_signs_a_formula_from_a_delivery_month(desk, border):
    with pytest.raises(Refusal, match="justifies the adjustment"):
        propose(desk, border, ON, adjustments={"": Decimal(1)})
    first = propose(desk, border, ON, by=desk.editor)
    for barred in (desk.editor, desk.reporter):
        with pytest.raises(Forbidden):
            sign(desk, first, barred)
    sign(desk, first, desk.editor2)
    second = propose(desk, border, date(2017, 3, 1), adjustments={"": Decimal(1)}, reason="Review")
    # November's JCC is 40 + 484 % 17 = 48, and December's 40 + 529 % 17 = 42.
    assert prices("lng-japan-import", desk.date) == {"2017-02": "7.700", "2017-03": "6.800"}
    sign(desk, second, desk.editor)
    assert prices("lng-japan-import", desk.date) == {"2017-02": "7.700", "2017-03": "7.300"}
    assert prices(JAPAN, desk.date)["2017-03"] == "7.300"
    assert prices(JAPAN)["2017-03"] == "Missing a signed contract formula"  # before either


def test_fitting_and_signing_in_the_browser(desk, border, signed_in):
    reporter, url = signed_in(desk.reporter), reverse("fit-formula", args=[JAPAN])
    assert reporter.get(url).context["form"]["structure_0"].value() == "121"
    text = "month,price\n" + "".join(f"{month},{value}\n" for month, value in border.items())
    typed = {"series_0": "jcc", "structure_0": "121", "forward_0": "brent-futures", "proxy_0": "on"}
    page = reporter.post(url, typed | {"file": SimpleUploadedFile("customs.csv", text.encode())})
    assert "Price = 0.500000 + 0.150000 × Japan customs-cleared crude (JCC) (121)" in page.text
    assert page.context["alternatives"][0].fit.r_squared() < 1
    typed |= {name: page.context["form"][name].value() for name in ("cells", "origin")}
    typed |= {"submit": "", "weight_0": "0.14", "start": "2017-02"}
    assert "justifies the adjustment" in reporter.post(url, typed).text
    done = reporter.post(url, typed | {"reason": "A <b>price</b> review"})
    editor = signed_in(desk.editor)
    assert "A &lt;b&gt;price" in editor.get(done.url).text
    editor.post(done.url, {"sign": "", "version": 1})
    proposal = FormulaProposal.objects.get()
    assert (proposal.state, proposal.origin) == ("signed", "customs.csv")
    in_force = editor.get(reverse("contract-formulas")).text
    assert "0.500000 + 0.14 × Japan customs-cleared crude (JCC) (121)" in in_force


def test_the_demo_prices_every_month_and_its_issue_replays(desk):
    cast = Cast({"reporter": desk.reporter, "editor": desk.editor}, {})
    desk.go_to(ON)
    add_contracts(cast, ON, desk.now)
    import_fuels(cast, ON, desk.now)
    desk.publish("gas-contracts")
    published = Price.objects.filter(origin="published")
    assert (published.count(), published.filter(value=None).count()) == (250, 0)
    run("replay")  # it refuses on any difference
