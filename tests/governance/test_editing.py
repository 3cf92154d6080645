import json
from datetime import date

import pytest
from django.core.management import CommandError
from django.urls import reverse

from catalogue.definitions import KINDS
from catalogue.differences import differences, in_full
from catalogue.editing.form import DefinitionForm, type_of
from catalogue.files import as_yaml, changes_in, from_yaml
from catalogue.layers import definition
from catalogue.layouts import Table
from catalogue.models import Change
from catalogue.selectors import catalogue_on
from catalogue.starting import starting_values
from catalogue.views.editing import FIXED
from common.canonical import plain_data
from common.refusals import Refusal
from tests.commands import run, run_json
from tests.desk import JAPAN


def as_sent(form):
    """What a browser sends when nothing is touched."""
    values = {field.name: field.value() for field in form}
    return {
        name: str(each) for name, each in values.items() if each is not None and each is not False
    }


def fill_in(client, url, **fields):
    stated = as_sent(client.get(url).context["form"]) | fields
    return client.post(url, {name: each for name, each in stated.items() if each is not None})


def shape(data):
    if isinstance(data, dict):
        return (data.get("type"), *((key, shape(each)) for key, each in data.items()))
    return shape(data[0]) if isinstance(data, list | tuple) and data else bool(data)


def test_an_untouched_form_changes_no_shipped_entry(db):
    def resent(kind, value, fixed=()):
        blank = DefinitionForm(None, kind, in_full(value), fixed, initial={"seen": 1})
        form = DefinitionForm(as_sent(blank), kind, in_full(value), fixed)
        assert form.is_valid(), form.errors
        return form.stated

    catalogue = catalogue_on(date.max)
    for kind, annotation in KINDS.items():
        samples = {shape(plain_data(e)): (code, e) for code, e in getattr(catalogue, kind).items()}
        for code, entry in samples.values():
            stated = resent(type_of(annotation), entry, FIXED)
            assert in_full(definition(kind, code, stated, typed=True)) == in_full(entry)
    for code, report in catalogue.reports.items():
        stated = in_full(report) | {"tables": [resent(type_of(Table), t) for t in report.tables]}
        assert definition("reports", code, stated, typed=True) == report


def test_several_entries_go_forward_as_one(editor, signed_in):
    client, japan = signed_in(editor), reverse("catalogue-edit", args=["series", JAPAN])
    assert "is above the maximum" in fill_in(client, japan, **{"rules-sizes-1-minimum": 10**6}).text
    assert "each side of a colon" in fill_in(client, japan, **{"rules-ports": "Chita"}).text
    fill_in(client, japan, **{"rules-sizes-2-unit": "t", "rules-thresholds-jump_percent": "12.50"})
    fill_in(client, reverse("catalogue-edit", args=["reports", "jet-weekly"]), enabled=None)
    fill_in(client, reverse("catalogue-table", args=["lng-daily", 0]), note="no")
    fill_in(
        client, reverse("catalogue-holidays", args=["england", 2036]), holidays="1 Jan 2036: NY"
    )
    fill_in(client, reverse("catalogue-yaml", args=["ports", "Oslo"]), value="name: Oslo")
    page = fill_in(client, reverse("catalogue-draft"), reason="Housekeeping").url
    rows = {
        (row.code, row.field.split(" › ")[-1], row.after)
        for row in differences(Change.objects.get())
    }
    assert rows == {
        (JAPAN, "jump percent", "12.50"),
        (JAPAN, "sizes", "unit m3, minimum 30000, maximum 266000; unit t"),
        ("jet-weekly", "enabled", "no"),
        ("lng-daily", "note", "no"),
        ("england", "last year", "2036"),
        ("england", "2036-01-01", "NY"),
        ("Oslo", "name", "Oslo"),
    }
    assert "two editors are enough" in client.get(page).text
    assert "Your draft is empty" in client.get(reverse("catalogue-draft")).text


def test_an_entry_is_shown_on_any_date_with_its_history(desk, signed_in):
    desk.change_catalogue("series", JAPAN, effective_date=date(2020, 1, 1), name="Nippon DES")
    client, url = signed_in(desk.reporter), reverse("catalogue-entry", args=["series", JAPAN])
    assert "<h1>Japan DES" in client.get(url, {"on": "2019-12-31"}).text
    later = client.get(url, {"on": "2020-01-01"}).text
    assert "<h1>Nippon DES" in later
    assert "Name: Japan DES →" in later
    assert JAPAN in client.get(reverse("catalogue"), {"kind": "series", "q": "nippon"}).text
    assert "wide spread of $2,000" in client.get(reverse("catalogue-assumptions")).text


def test_the_guide_sets_up_every_price_type(editor, signed_in):
    client = signed_in(editor)
    report = {"name": "Acids", "every": "week", "weekday": "friday", "shows": "lng-eax"}
    common = {"city": "Houston", "calendar": "england", "description": "Acids"}
    url = fill_in(client, reverse("new-commodity"), **report, **common).url
    extras = {"origin": "A maker", "based_on": "index", "discount": 4, "feedstocks": "survey: 0.5"}
    types = [*starting_values().price_types, "margin", "distribution-indicator"]
    for each in types:
        sent = fill_in(client, url, name=each, price_type=each, unit="USD/t", **common, **extras)
        assert sent.status_code == 302, sent.context["form"].errors
    assert (
        "is taken"
        in fill_in(client, url, name="index", price_type="index", unit="$/t", **common).text
    )
    sent = fill_in(client, reverse("catalogue-draft"), reason="A new desk")
    assert sent.status_code == 302, sent.context["form"].errors
    series = json.loads(Change.objects.get().changes)["series"]
    assert list(series) == types
    assert series["distribution-indicator"]["formula"]["terms"][0]["weight"] == "0.96"
    assert series["margin"]["formula"]["terms"][1]["weight"] == "-0.5"


def test_an_export_comes_back_exactly_and_an_import_is_a_proposal(editor, reporter, tmp_path):
    file = tmp_path / "catalogue.yaml"
    run("export_catalogue", file)
    assert run_json("import_catalogue", file, "--user", "editor") == {"change": None}
    assert "wide_spread: 0.10\n" in file.read_text()
    file.write_text("ports:\n  Oslo: {name: Oslo, aliases: [no, 007], position: [59.90, 10.70]}")
    with pytest.raises(CommandError, match="role of editor"):
        run("import_catalogue", file, "--user", "reporter")
    found = run_json("import_catalogue", file, "--user", "editor")["differences"]
    assert [row["after"] for row in found] == ["Oslo", "no; 007", "59.90; 10.70"]
    assert (Change.objects.get().state, "Oslo" in catalogue_on(date.max).ports) == (
        "waiting",
        False,
    )


def test_awkward_text_stays_text():
    words = [
        "no",
        "null",
        "true",
        "",
        "~",
        "0.10",
        "16:30:00",
        "1e3",
        " a",
        "a: b",
        "*x",
        "a\nb",
        "<<",
    ]
    data = {"words": words, "null": None, "flag": False} | dict.fromkeys(words[2:], "x")
    assert from_yaml(as_yaml(data)) == data


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"ports: {A: {name: A}, A: {name: B}}", "in ports: “A” is given twice"),
        (b"ports: {A: &a {name: A}, B: *a}", "ports › B: write the value out"),
        (b"ports: !!set {A}", "write the value out"),
        (b"ports: {A: {name: A, depth: 3}}", "entry “A”.*unknown field `depth`"),
        (b"ports: [", "Line 2 cannot be read"),
        (b"[" * 50 + b"]" * 50, "nested too deeply"),
        (b"\xff\x00\x01", "cannot be read"),
        (
            b"calendars: {a: {name: A, first_year: 2027, last_year: 2027, "
            b"holidays: {2027-03-03: ''}}}",
            "holiday of 2027-03-03 needs a name",
        ),
        (b"harbours: {}", "has no harbours"),
        (b"ports: [A]", "Under ports"),
        (b"", "no catalogue file"),
    ],
)
def test_a_faulty_file_is_refused_with_its_cause(db, content, message):
    with pytest.raises(Refusal, match=message):
        changes_in(content, catalogue_on(date.max))
