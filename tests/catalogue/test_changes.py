from datetime import date, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from msgspec.structs import replace

from catalogue.approvals import approve_change, decline_change, propose_change
from catalogue.differences import differences
from catalogue.models import Change
from catalogue.selectors import catalogue_on
from common.refusals import Conflict, Forbidden, Refusal
from tests.desk import MONDAY, utc

ROUTE, FRIDAY, NOW = "Dahej | Ras Laffan", date(2017, 1, 20), utc("2017-01-16 09:00")


@pytest.fixture
def second(person):
    return person("second", "editor")


def propose(actor, miles, on=FRIDAY, route=ROUTE):
    return propose_change(
        actor=actor,
        now=NOW,
        changes={"distances": {route: miles and {"open-sea": miles}}},
        effective_date=on,
        reason="A ship's log",
        seen=catalogue_on(date.max).version,
    )


def approve(actor, change, now=NOW):
    return approve_change(actor=actor, now=now, change=change, version=change.version)


def miles(on, **options):
    return catalogue_on(on, **options).distances[ROUTE]["open-sea"]


def test_a_change_applies_from_its_date_once_another_editor_approves(editor, second, reporter):
    shipped, change = miles(FRIDAY), propose(editor, 1234)
    assert miles(FRIDAY) == shipped
    assert (editor.reminders.count(), second.reminders.count()) == (0, 1)
    for person in (editor, reporter):
        with pytest.raises(Forbidden):
            approve(person, change)
    approved = approve(second, change)
    assert (miles(FRIDAY - timedelta(1)), miles(FRIDAY)) == (shipped, 1234)
    assert miles(FRIDAY, version=approved.became.number - 1) == shipped
    assert differences(approved) == [("distances", ROUTE, "open-sea", str(shipped), "1234")]
    with pytest.raises(Refusal, match="already approved"):
        approve(second, approved)


def test_a_change_never_undoes_a_later_one(editor, second):
    one, other = propose(editor, 1234), propose(editor, 1250)
    elsewhere = propose(editor, 1500, route="Arzew | Rovigo")
    approve(second, one)
    with pytest.raises(Conflict, match="changes Dahej"):
        approve(second, other)
    with pytest.raises(Conflict, match="from 2017-01-20"):
        propose(editor, 1260, on=MONDAY)
    assert approve(second, elsewhere).state == "approved"
    assert miles(FRIDAY) == 1234


def test_a_change_is_never_backdated(editor, second):
    with pytest.raises(Refusal, match="has passed"):
        approve(second, propose(editor, 1234), now=utc("2017-01-21 00:00"))


@pytest.mark.parametrize(
    ("length", "message"), [(-1, "more than 0"), (None, "has no distance"), ("far", "not valid")]
)
def test_a_faulty_change_is_refused_when_entered(editor, length, message):
    with pytest.raises(Refusal, match=message):
        propose(editor, length)
    assert not Change.objects.exists()


def test_declining_and_withdrawing(editor, second):
    for actor, state in ((second, "declined"), (editor, "withdrawn")):
        change = propose(editor, 1234)
        change = decline_change(actor=actor, now=NOW, change=change, version=1, reason="Wrong log")
        with pytest.raises(Refusal, match=f"already {state}"):
            approve(second, change)


def test_editors_close_and_reopen_a_canal_and_correct_a_distance(editor, second, signed_in):
    today = timezone.now().date()
    later = today + timedelta(10)

    def agree(url, **fields):
        form = signed_in(editor).get(url).context["form"]
        stated = form.initial | {"reason": "News"} | fields
        page = signed_in(editor).post(url, stated).url
        assert "Use one of the page" in signed_in(second).post(page, {"version": 1}).text
        done = signed_in(second).post(page, {"version": 1, "approve": ""}, follow=True)
        assert "is approved" in done.text

    agree(reverse("close-canal", args=["suez"]))
    assert differences(Change.objects.get()) == [
        ("canals", "suez", "closures", "", f"start {today}")
    ]
    assert "until reopened" in signed_in(editor).get(reverse("distances")).text
    agree(reverse("reopen-canal", args=["suez"]), effective_date=later)
    days = (today - timedelta(1), today, later - timedelta(1), later)
    closed = [catalogue_on(day).canals["suez"].is_closed(day) for day in days]
    assert closed == [False, True, True, False]
    agree(
        f"{reverse('change-distance')}?origin=Ras Laffan&destination=Dahej", **{"by_open-sea": 1301}
    )
    assert miles(today) == 1301
    listed = signed_in(editor).get(reverse("catalogue-changes")).text
    assert sum(f"Change {change.pk}" in listed for change in Change.objects.all()) == 3


def test_a_subscriber_sees_each_cost_of_a_voyage(person, signed_in):
    client = signed_in(person("reader", "subscriber"))
    voyage = {"distance": 6600, "vessel": "tfde", "hire": 35000, "lng_price": 9}
    page = client.get(reverse("freight"), voyage | {"bunker_price": 320}).text
    assert all(cost in page for cost in ("1,032,500.00", "1,082,400.00", "2,414,900.00"))
    assert "speed must be more than 0" in client.get(reverse("freight"), voyage | {"speed": 0}).text


def test_the_page_gives_the_route_of_only_what_its_author_changed(editor, second, signed_in):
    dahej = catalogue_on(FRIDAY).ports["Dahej"]
    stated = {"actor": editor, "now": NOW, "effective_date": FRIDAY, "reason": "Why", "seen": 1}
    alias, bunkers = (
        propose_change(changes={"ports": {"Dahej": replace(dahej, **edit)}}, **stated)
        for edit in ({"aliases": ("Gujarat",)}, {"bunkers": "Singapore"})
    )
    approve(second, bunkers)
    page = signed_in(second).get(reverse("catalogue-change", args=[alias.pk]))
    assert "Routine: two editors are enough." in page.text
