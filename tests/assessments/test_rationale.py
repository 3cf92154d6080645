from decimal import Decimal as D

import pytest
from django.urls import reverse
from msgspec.structs import replace

from assessments.market import State
from assessments.rationale import drafting
from assessments.rationale.edits import Edit, rationales_of
from assessments.services import submissions
from common.canonical import digest
from common.refusals import Conflict, Refusal
from methodology.assess import assess
from methodology.inputs import Decision
from methodology.rules import Tariffs
from sources.services.companies import add_company
from tests.desk import JAPAN
from tests.methodology import desk as core
from tests.methodology.desk import FEB2, MAR1, bid, deal, offer, reading


def drafted(*rows, **fields):
    inputs = core.inputs(*rows, **fields)
    return drafting.draft(inputs, assess(inputs), {})[MAR1]


def test_it_gives_each_kind_with_its_range_average_volume_and_share():
    sizes = {"9.50": "140000", "9.60": "150000", "9.58": "163000"}
    deals = [deal(price, volume=size) for price, size in sizes.items()]
    text = drafted(*deals, bid("9.45", "16:00"), deal("9.55", flags=("affiliate",)))
    assert text == (
        "Assessed by the value method: the single price most likely to trade at the close. "
        "3 deals counted (75% of the evidence), from 9.500 to 9.600, averaging 9.560 $/MMBtu, "
        "with a stated volume of about 450,000 m3. "
        "1 bid counted (25% of the evidence), at 9.450 $/MMBtu. No offers counted. "
        "Deals decided the value, 9.560. No judgement was needed. Nothing was normalised. "
        "1 report was excluded, on the standards of evidence."
    )


@pytest.mark.parametrize("sources", ["a", "ab", "aab"])
def test_the_volume_of_few_sources_is_withheld(sources):
    deals = [deal(f"9.5{n}", volume="137000", source=key) for n, key in enumerate(sources)]
    assert "the volume is withheld" in drafted(*deals)
    assert "m3" not in drafted(*deals)


def test_it_gives_no_port_time_company_or_reported_figure():
    text = drafted(deal("9.41", "11:37", port="Oita", source="key-77", source_type="shipowner"))
    assert "at 9.460" in text and "1 deal was moved by a listed port differential" in text
    hidden = ("Oita", "0.05", "11:37", "key-77", "shipowner", "9.41")
    assert not any(word in text for word in hidden)


def test_a_differential_that_several_ports_share_is_given():
    rules = replace(core.VALUE, ports={"Oita": D("0.05"), "Tobata": D("0.050")})
    text = drafted(deal("9.41", port="Oita"), deal("9.42", port="Tobata"), rules=rules)
    assert "2 deals were moved by a listed port differential of +0.05" in text


def test_a_location_with_no_tariff_reads_like_any_other():
    ports = {"Oita": D("2.1473"), "Tobata": D(0)}
    tariffs = Tariffs(percent=D(6), places=4, by_port=ports)
    rules = replace(core.VALUE, ports=dict.fromkeys(ports, D(0)), tariffs=tariffs)
    for port in ports:
        text = drafted(deal("9.41", port=port), rules=rules)
        assert "1 deal was raised by 6% of the location's tariff." in text


IN_APRIL = {"period": MAR1, **core.days("04-20", "04-22")}
IN_MARCH = {"period": MAR1, **core.days("03-03", "03-05")}


@pytest.mark.parametrize(
    ("facts", "purpose"),
    [
        ({"adjusted_for": "terms"}, "terms"),
        ({"volume": "20000"}, "size"),
        ({"port": "Nowhere"}, "place"),
        ({"flags": ("off-spec",)}, "quality"),
        (IN_APRIL, "timing"),
        (IN_MARCH, "the series' specification"),
        ({"adjusted_for": "terms", "volume": "20000", **IN_APRIL}, "size, timing and terms"),
    ],
)
def test_it_gives_each_adjustment_and_what_it_was_for(facts, purpose):
    text = drafted(deal("9.60", adjustment="-0.15", **facts), bid("9.30", adjustment="0.1"))
    assert f"1 deal was adjusted by -0.15 $/MMBtu for {purpose}." in text
    assert "1 bid was adjusted by +0.1 $/MMBtu" in text
    assert "Nowhere" not in text and "20000" not in text


def test_an_excluded_rows_adjustment_is_not_described():
    text = drafted(deal("9.60", adjustment="-0.15", flags=("affiliate",)))
    assert "Nothing was normalised." in text


def test_the_signed_rationale_has_the_adjustment_and_not_the_note(desk):
    desk.record("deal", "9.55", adjustment="0.02", adjusted_for="Terms", note="Alpha's credit")
    desk.submit()
    desk.sign()
    text = desk.market().assessment.signature.rationales[FEB2]
    assert "1 deal was adjusted by +0.02 $/MMBtu for terms." in text and "credit" not in text


def test_it_does_not_pass_on_the_price_that_it_followed():
    text = drafted(
        rules=replace(core.VALUE, related="hub"),
        previous={MAR1: reading("9.000")},
        related={MAR1: reading("6.123", day=core.TODAY)},
        related_previous={MAR1: reading("6.000")},
    )
    assert "Judgement was used" in text and "It follows hub" in text
    assert "6.123" not in text and "3.000" not in text


def test_it_gives_the_reporters_reason():
    moved = {MAR1: Decision(D("9.58"), "B", "Demand was rising")}
    text = drafted(bid("9.5", "16:00"), offer("9.6", "16:00"), decisions=moved)
    assert "moved it from the method's proposal: Demand was rising." in text


def edit(desk, text, *, by=None, draft=None):
    market = desk.market()
    edits = {FEB2: Edit(text, digest(draft or rationales_of(market)[0].draft))}
    return submissions.submit(
        actor=by or desk.reporter,
        now=desk.now,
        series=JAPAN,
        on=desk.date,
        seen=market.seen_by_reporter,
        decisions={},
        rationales=edits,
    )


def test_a_signature_freezes_the_rationale_and_an_edit_needs_another(desk):
    desk.record("deal", "9.55")
    edit(desk, "One cargo traded.")
    desk.sign()
    first = desk.market().assessment.signature
    edit(desk, "A single cargo traded.", by=desk.reporter2)
    assert desk.market().state == State.SUBMITTED
    assert desk.reporter2.pk in desk.market().hands
    desk.sign()
    first.refresh_from_db()
    assert first.rationales[FEB2] == "One cargo traded."
    assert desk.market().assessment.signature.rationales[FEB2] == "A single cargo traded."
    assert first.rationales[MAR1].startswith("Assessed by the value method")


def test_an_edit_that_the_evidence_has_overtaken_cannot_be_signed(desk):
    desk.record("deal", "9.55")
    edit(desk, "Nothing was left out.")
    old_draft = rationales_of(desk.market())[0].draft
    desk.record("deal", "9.10", confirmed="no")
    with pytest.raises(Refusal, match="edited before its evidence changed"):
        desk.sign()
    with pytest.raises(Conflict):
        edit(desk, "Nothing was left out.", draft=old_draft)
    edit(desk, "")
    desk.sign()
    assert "1 report was excluded" in desk.market().assessment.signature.rationales[FEB2]


def test_names_are_refused_in_a_rationale_and_in_a_reason(desk):
    with pytest.raises(Refusal, match="names Alpha"):
        edit(desk, "ALPHA's bid led.")
    with pytest.raises(Refusal, match="names Bravo"):
        desk.submit(decisions={FEB2: Decision(D("9.5"), "F", "Bravo said so")})
    edit(desk, "Foxtrot was buying.")
    add_company(actor=desk.editor, now=desk.now, name="Foxtrot", type="buyer")
    with pytest.raises(Refusal, match="names Foxtrot"):
        desk.sign()


def test_the_page_keeps_a_refused_text_and_the_reporters_decision(desk, signed_in):
    desk.submit(decisions={FEB2: Decision(D("9.5"), "F", "A quiet day")})
    client, url = signed_in(desk.reporter), reverse("edit-rationale", args=[JAPAN, desk.date])
    data = {field.name: field.value() for field in client.get(url).context["form"]}
    refused = client.post(url, data | {f"text-{FEB2}": "Ask Alpha"}).text
    assert "names Alpha" in refused and "Ask Alpha" in refused
    assert client.post(url, data | {f"text-{FEB2}": "Thin."}).status_code == 302
    assert [each.text for each in rationales_of(desk.market()) if each.edited] == ["Thin."]
    assert desk.values()[FEB2] == "9.500 F"
