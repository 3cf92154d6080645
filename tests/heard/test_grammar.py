import csv
import random
from datetime import date

import pytest

from catalogue.layers import assemble
from catalogue.shipped import shipped_entries
from market_data.heard.chat import messages_in
from market_data.heard.reader import read
from market_data.heard.vocabulary import vocabulary_of
from tests.shared import shared_file

ON = date(2026, 12, 22)


@pytest.fixture(scope="module")
def hear():
    companies = {"Alpha Gas": ["Alpha Gas", "Alpha"], "Bravo": ["Bravo"], "Hook": ["Hook"]}
    vocabulary = vocabulary_of(assemble(1, [shipped_entries()]), companies)
    return lambda text: read(text, vocabulary, ON)


def gist(row):
    delivery = row.period or f"{row.delivery_start}/{row.delivery_end}"
    return f"{row.series} {row.kind} {delivery} {row.price} {row.basis}".strip()


def cases():
    with shared_file("cases/heard.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_the_specifications_lines_in_any_case(hear):
    for case in cases():
        expected = [
            f"{case['series']} {kind} {case['delivery']} {price} {case['basis']}".strip()
            for kind, price in zip(case["kind"].split(), case["price"].split(), strict=True)
        ]
        for text in (case["text"], case["text"].upper(), f" {case['text'].replace(' ', '  ')}."):
            reading = hear(text)
            assert [gist(each) for each in reading.observations] == expected, text
            assert bool(reading.questions) == (not expected), text
        if case["also"].startswith("volume"):
            [row] = reading.observations
            assert f"volume {row.volume} {row.volume_unit}" == case["also"]
        if not expected:
            assert case["also"].split()[-1] in " ".join(reading.questions)


MARKETS = """
uk > lng-des-britain
spain reload > lng-reload-spain
fob sagunto > lng-reload-spain
Sines > lng-des-portugal
zeebrugge > lng-des-belgium
south hook > lng-des-britain
s korea lng > lng-des-south-korea
S. Korea > lng-des-south-korea
survey china > survey-des-china
futtsu survey > survey-des-japan-korea-taiwan
des nwe > survey-des-northwest-europe
ne asia > survey-des-northeast-asia
fob usgc > lng-fob-us-gulf
jet singapore > jet-fob-singapore
barges ara > jet-fob-ara
lng-des-japan > lng-des-japan
"""
DELIVERIES = """
1H Feb > 2027-02-H1
first half of february > 2027-02-H1
feb SH > 2027-02-H2
2hfeb > 2027-02-H2
h1-feb-27 > 2027-02-H1
h2 feb 28 > 2028-02-H2
Feb27 > 2027-02
feb 2028 > 2028-02
dec > 2026-12
q2 > 2027-Q2
1Q28 > 2028-Q1
2027-02-H1 > 2027-02-H1
Feb 10-12 > 2027-02-10/2027-02-12
10th to 12th February > 2027-02-10/2027-02-12
10–12feb > 2027-02-10/2027-02-12
Dec 28 - Jan 2 > 2026-12-28/2027-01-02
10-12/02 > 2027-02-10/2027-02-12
10/02-12/02 > 2027-02-10/2027-02-12
2/10 to 2/12 > 2027-02-10/2027-02-12
28/12-02/01 > 2026-12-28/2027-01-02
20/02/2027 > 2027-02-20/2027-02-20
10-Feb-28 > 2028-02-10/2028-02-10
10-12feb27 > 2027-02-10/2027-02-12
Feb. 10-12 > 2027-02-10/2027-02-12
28 dec 2026 - 2 jan 2027 > 2026-12-28/2027-01-02
jan 10 > 2027-01-10/2027-01-10
"""
PRICES = """
12.10/12.30 > bid 12.10, offer 12.30
12,95 / 10 > bid 12.95, offer 13.10
12.5/13 > bid 12.5, offer 13
ofr 12.30 b 12.10 > bid 12.10, offer 12.30
bid/offer 12.10-12.30 > bid 12.10, offer 12.30
indication usd 12.2 per mmbtu > view 12.2
bid@12 > bid 12
TTF -0.35/25 > bid -0.35 ttf:2027-02, offer -0.25 ttf:2027-02
TTF-1.05/95 > bid -1.05 ttf:2027-02, offer -0.95 ttf:2027-02
ttf -0.10/+0.05 > bid -0.10 ttf:2027-02, offer 0.05 ttf:2027-02
ask TTF minus 35 cents > offer -0.35 ttf:2027-02
bid forty-five cents under NBP Mar > bid -0.45 nbp:2027-03
done $0.20 over q2 TTF > deal 0.20 ttf:2027-Q2
bid 1 cargo 40-cent discount to ttf > bid -0.40 ttf:2027-02
bid flat to ttf > bid 0 ttf:2027-02
bid HH+2.5 > bid 2.5 henry-hub-futures:2027-02
bid Zeebrugge-$0.3 > bid -0.3 zeebrugge:2027-02
sold 13,5 pct of Apr Brent > deal 13.5 brent-futures:2027-04
spread ttf-0.35 > spread -0.35 ttf:2027-02
bid 45c offer 35c under ttf > bid -0.45 ttf:2027-02, offer -0.35 ttf:2027-02
sold 14% jcc > deal 14 jcc
"""
UNCLEAR = """
japan feb 12.10
japan bid 12.10
japan korea feb bid 12.10
japan dahej feb bid 12.10
nwe feb bid 12.10
japan feb mar bid 12.10
japan feb bid 12.10 zorblax
japan feb no bid 12.10
japan feb bid 12.10?
japan feb bid 12.1O
japan feb bid 12 10
japan feb bid 12,250
japan feb bid 1.2.3
japan feb bid -0.35
japan feb bid €35
japan feb bid 13.5%
japan feb bid 12.10/30
japan feb 12.30/12.10
japan feb 12.90/13
japan feb 12.1/30
japan feb bid offer 12.10
japan feb 27 bid 12.10
japan 29-30 feb bid 12.10
japan 12-10 feb bid 12.10
japan h1 dec bid 12.10
japan h3 feb bid 12.10
japan feb 2025 bid 12.10
japan feb bid 12.10 25:00
japan feb bid 12.10 firm indicative
japan feb done 12.10 alpha
spain feb bid ttf 0.35
spain feb bid ttf-35
spain feb bid +0.35 discount ttf
china feb sold 13.5% brent + 0.5
japan feb bid 12.10 160-140k m3
japan feb bid 12.10-160k m3
japan feb bid 12.10 65kt-160k m3
japan feb bid 140-160k m3
jkm feb bid 12.10
atlantic tfde 365 days 10 jan fixed 62k
atlantic 10 jan fixed 62k
japan feb bid 12.10 offer 30
japan feb bid around 12
jet nwe 28-30 dec +42.50/45
jet nwe 28-30 dec offered under 750
atlantic tfde 10 jan fixed 62
spain feb bid 11.50 offer ttf minus 0.35
spain feb 20-25c discount to ttf offer
spain feb ttf -0.05/0.05
jet nwe 28-30 dec bid - 742.50
japan feb bid 12.10 160.000 m3
japan 10/02/2027 bid 12.10
japan 20/02/2026 bid 12.10
japan 10 feb 2026 to 12 feb 2027 bid 12.10
japan feb/mar spread 0.20
japan feb mar spread +0.20
jet nwe feb spread +2
"""


def pairs(table):
    return [line.split(" > ") for line in table.strip().splitlines()]


@pytest.mark.parametrize(("words", "code"), pairs(MARKETS))
def test_markets(hear, words, code):
    assert [row.series for row in hear(f"{words} feb bid 12.10").observations] == [code]


@pytest.mark.parametrize(("words", "delivery"), pairs(DELIVERIES))
def test_deliveries(hear, words, delivery):
    for text in (f"japan {words} 12.10 bid", f"bid 12.10 {words} japan"):
        found = [gist(row) for row in hear(text).observations]
        assert found == [f"lng-des-japan bid {delivery} 12.10"], text


@pytest.mark.parametrize(("words", "prices"), pairs(PRICES))
def test_prices(hear, words, prices):
    rows = hear(f"feb spain {words}").observations
    assert ", ".join(f"{row.kind} {row.price} {row.basis}".strip() for row in rows) == prices


@pytest.mark.parametrize("text", UNCLEAR.strip().splitlines())
def test_it_asks(hear, text):
    reading = hear(text)
    assert reading.questions and not reading.observations


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("inchon feb bid 12.1 not firm", {"port": "Incheon", "firm": "False"}),
        ("japan feb done 12.1 conf part cargo", {"confirmed": "True", "flags": "part-cargo"}),
        ("japan feb done 12.1 at 3.30pm yesterday", {"time": "2026-12-21 15:30:00"}),
        ("japan feb bid 12.1 160k m3 ±5%", {"volume": "160000", "note": "Size tolerance ±5%."}),
        ("alpha sold to bravo japan feb 12.1", {"seller": "Alpha Gas", "buyer": "Bravo"}),
        ("Alpha Gas bought japan feb 12.1 from bravo", {"buyer": "Alpha Gas", "seller": "Bravo"}),
        ('japan feb bid 12.1 bravo via "New Co"', {"buyer": "Bravo", "source": "New Co"}),
        ("japan feb done 12.1 spread", {"kind": "deal", "flags": "spread"}),
        (
            "japan h2 feb/h1 mar spread +20c",
            {"period": "2027-02-H2", "price": "0.20", "basis": "lng-des-japan:2027-03-H1"},
        ),
        ("atlantic tfde 10 jan offered 40kpd", {"price": "40000"}),
        ("britain feb bid NBP-2p", {"price": "-2", "unit": "p/th"}),
        ("spain feb bid €35.5/MWh", {"price": "35.5", "unit": "€/MWh"}),
        ("jet nyh 28-30 dec bid +4.5c 25kb", {"price": "4.5", "volume": "25000"}),
        ("jet nwe 28-30 dec bid feb gasoil +40", {"basis": "gasoil-futures:2027-02"}),
        ("jet nwe 28-30 dec bid 750.25 30,000 mt", {"basis": "", "volume": "30000"}),
        ("steam 6 months 10 jan fixed $62,500/day", {"series": "charter-mid-term-steam"}),
        ("atlantic tfde 6 months 10 jan fixed 62k", {"series": "charter-mid-term-tfde"}),
        ("atlantic tfde 3 years 1 jun fixed 80k", {"series": "charter-long-term-atlantic"}),
        (
            "prompt atlantic tfde 6 months 10 jan fixed 62k",
            {"series": "charter-prompt-atlantic-tfde"},
        ),
        (
            "jet nwe 25-30kt 28-30 dec bid +42.50",
            {"volume": "27500", "note": "Size 25,000 to 30,000 t, recorded at the middle."},
        ),
        ("japan feb 140k-160k m3 bid 12.10", {"volume": "150000", "price": "12.10"}),
        ("japan feb bid 12.10 3.2 to 3.6 TBtu", {"volume": "3.4", "volume_unit": "TBtu"}),
        ("jet sing 10-15 jan bid MOPS+50c", {"price": "0.50", "basis": "jet-singapore-spot"}),
        ("china feb done 13.5% dtd", {"basis": "brent-dated"}),
        ("pacific tfde 45d 10 jan bid 62.5k built 2015", {"price": "62500", "built": "2015"}),
    ],
)
def test_particulars(hear, text, expected):
    [row] = hear(text).observations
    assert {name: str(getattr(row, name)) for name in expected} == expected


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("japan feb bid JKM+0.10", "holds no price of that name"),
        ("china feb sold 13.5% brent plus 50c", "give the outright price"),
    ],
)
def test_a_price_that_cannot_be_recorded_is_given_a_cure(hear, text, cure):
    [question] = hear(text).questions
    assert cure in question


def test_cents_after_a_month_are_not_its_days(hear):
    assert [gist(row) for row in hear("spain feb 10/15c over ttf").observations] == [
        "lng-des-spain bid 2027-02 0.10 ttf:2027-02",
        "lng-des-spain offer 2027-02 0.15 ttf:2027-02",
    ]


def test_order_makes_no_difference(hear):
    chance = random.Random(1)
    for parts in (
        ["korea", "des", "h1 mar", "3.4 TBtu +/-5%", "bid", "12,25", "firm", "10:30"],
        ["taiwan", "mar", "12.85/05", "firm"],
        ["spain", "feb", "offer", "TTF-0.35"],
        ["jet", "cif", "nwe", "30kt", "28-30 dec", "bid", "+42.50"],
        ["atlantic", "tfde", "45 days", "from 10 jan", "fixed", "62k"],
        ["china", "h2 feb", "sold", "13.5% brent"],
        ["Dahej", "10-12 Feb", "traded", "$11.95/MMBtu"],
    ):
        expected = hear(" ".join(parts)).observations
        assert expected
        for _ in range(40):
            text = " ".join(chance.sample(parts, len(parts)))
            assert hear(text).observations == expected, text


def test_fuzzed_lines_give_observations_or_questions_and_drop_no_word(hear):
    chance = random.Random(2)
    lines = [case["text"] for case in cases()]
    pieces = [*" ".join(lines).split(), *'-+/,.%$"\0²٣ß:', "9" * 40, "0", "feb 2099", "alpha"]
    for _ in range(1000):
        text = chance.choice(lines)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text) + 1)
            piece = chance.choice(("{}", " {} ")).format(chance.choice(pieces))
            text = text[:at] + piece + text[at + chance.randint(0, 4) :]
        reading = hear(text)
        assert bool(reading.observations) != bool(reading.questions), text
        if reading.observations:
            assert not hear(f"{text} zorblax").observations, text


def test_a_chat_is_split_into_its_speakers_messages():
    chat = "[10:32] amy_a: hello\njapan feb bid 12.10 at 10:30\n\nBo B (10:33): ok\nme: thanks"
    assert [(each.speaker, each.stamp, each.text) for each in messages_in(chat)] == [
        ("amy_a", "10:32", "hello"),
        ("amy_a", "10:32", "japan feb bid 12.10 at 10:30"),
        ("Bo B", "10:33", "ok"),
        ("me", "", "thanks"),
    ]
