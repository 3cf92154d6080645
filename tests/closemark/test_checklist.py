import re
from datetime import date, timedelta

import pytest
import time_machine
from django.core.management import CommandError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.services.people import organisation_named, set_password
from accounts.services.training import record_training
from catalogue.approvals import approve_change, decline_change
from catalogue.selectors import catalogue_on
from closemark.checklist import decisions, references
from closemark.checklist.steps import Checklist
from common.refusals import Conflict, Forbidden
from publishing.services.entitlements import entitle
from sources.services import companies, verification
from tests.accounts.helpers import PASSWORD, command
from tests.desk import INDIA, JAPAN, KOREA, MONDAY, utc
from tests.governance.proposals import REPORT, add_small_report

NOW = utc("2017-01-16 09:00")


def step(title, now=NOW):
    return next(each for each in Checklist(now).steps() if each.title.startswith(title))


def joined(user):
    return set_password(now=NOW, user=user, password=PASSWORD)


def version():
    return catalogue_on(date.max).version


def test_four_eyes_need_two_people_who_have_joined(person):
    joined(person("amal", "reporter", "editor"))
    assert "amal is the only reporter and the only editor" in step("Add people").state
    second = person("bea", "editor")
    assert step("Add people").state == "Yet to use their invitation: bea."
    assert not step("Add people").done
    joined(second)
    assert step("Add people").done


def test_a_lone_editor_is_not_led_to_work_that_nobody_could_sign(reporter, editor, person):
    def barred():
        titles = ("Record what the market says", "Submit the assessments", "Write the commentary")
        return [each.but for each in Checklist(NOW).steps() if each.title in titles]

    assert barred() == [editor.pk] * 3
    person("bea", "editor")
    assert barred() == [None] * 3


def test_a_lone_admin_is_told_how_to_take_a_role(admin, compliance, signed_in):
    browser = signed_in(admin)
    assert "closemark add_role admin --role editor" in browser.get("/", follow=True).text
    assert command("add_role", "admin", "--role", "editor") == "admin is now editor and admin.\n"
    assert "add_role" not in browser.get("/", follow=True).text
    for name, role, fault in (("compliance", "editor", "cannot be both"), ("admin", "x", "roles")):
        with pytest.raises(CommandError, match=fault):
            command("add_role", name, "--role", role)


def test_training_must_cover_every_market_today(reporter, editor):
    def train(markets, end):
        dates = {"start_date": date(2017, 1, 1), "end_date": end}
        record_training(actor=editor, now=NOW, user=reporter, markets=markets, **dates)

    everything = list(catalogue_on(MONDAY).assessed)
    train([JAPAN, KOREA, INDIA], MONDAY)
    train(everything, MONDAY - timedelta(days=1))
    assert step("Record a reporter's").state == "Covered: 3 of 35 markets in LNG Daily."
    assert not step("Record a reporter's").done
    train(everything, MONDAY)
    assert step("Record a reporter's").done


def test_a_source_waits_for_a_second_person_and_no_admin_sees_it(editor, admin, person, signed_in):
    company = companies.add_company(actor=editor, now=NOW, name="Marker Gas", type="trader")
    asked = verification.request_verification(
        actor=editor,
        now=NOW,
        company=company,
        vouched_by="Marker Oil",
        viability_check="Accounts",
        activities=["broking"],
        start_date=MONDAY,
    )
    waiting = step("Verify")
    assert (waiting.done, waiting.but) == (False, editor.pk)
    page = signed_in(admin).get(reverse("checklist")).text
    assert "Awaiting approval: 1" in page
    assert "Marker" not in page and reverse("sources") not in page
    verification.approve_verification(actor=person("bea", "editor"), now=NOW, verification=asked)
    assert step("Verify").done
    assert not step("Verify", NOW + timedelta(days=366)).done


def test_keeping_takes_one_editor_and_turning_off_two(editor, reporter, person):
    second, every = person("bea", "editor"), list(catalogue_on(MONDAY).reports)

    def choose(reports, by=editor):
        return decisions.choose_reports(actor=by, now=NOW, reports=reports, seen=version())

    def decide(how, change, **more):
        how(actor=second, now=NOW, change=change, version=change.version, **more)

    with pytest.raises(Forbidden):
        choose(every, by=reporter)
    decide(decline_change, choose(["jet-weekly"]), reason="We cover LNG")
    assert not step("Keep").done
    assert choose(every) is None and step("Keep").done
    change = choose(["jet-weekly"])
    assert (step("Keep").done, step("Keep").but) == (False, editor.pk)
    decide(approve_change, change)
    assert (step("Keep").done, step("Keep").state) == (True, "On: Jet Weekly.")
    needed = {need.latest.series.code for need in references.needs(catalogue_on(MONDAY), MONDAY)}
    assert {"freight-augusta-rotterdam", "freight-singapore-chiba"} <= needed
    assert not needed & {"nbp", "jcc", "bunker-houston-ifo380"}


def test_reference_prices_count_while_fresh_and_include_grids_and_rates(desk):
    def unmet(on):
        found = references.needs(catalogue_on(on), on)
        daily = catalogue_on(on).reports["lng-daily"]
        return {one.latest.series.code for one in found if daily in one.reports and not one.is_met}

    desk.change_catalogue("reports", "gas-contracts", enabled=False)
    assert {"nbp", "fx-gbpusd", "bunker-fujairah-mgo", "brent-dated"} <= unmet(MONDAY)
    assert "japan-lng-import" in unmet(MONDAY), "the daily's contract formula is fitted to it"
    desk.import_prices("brent-dated,2017-01-13,,54.37")
    assert "brent-dated" not in unmet(MONDAY)
    assert "brent-dated" in unmet(date(2017, 2, 13))


def test_accepting_covers_only_the_assumptions_that_were_seen(desk):
    seen = version()
    decisions.accept_assumptions(actor=desk.editor, now=NOW, seen=seen)
    assert step("Review the assumptions").done
    desk.change_catalogue("reports", "lng-daily", assumptions=("A new guess.",))
    assert step("Review the assumptions").state == "1 assumption to review."
    with pytest.raises(Conflict):
        decisions.accept_assumptions(actor=desk.editor, now=NOW, seen=seen)


def test_an_editor_decides_on_the_pages_and_a_reporter_cannot(editor, reporter, signed_in):
    every = list(catalogue_on(MONDAY).reports)
    for name, title in (("choose-reports", "Keep"), ("accept-assumptions", "Review the")):
        sent = {"seen": version(), "reports": every}
        assert signed_in(reporter).post(reverse(name), sent).status_code == 403
        browser = signed_in(editor)
        assert "Open this page again" in browser.post(reverse(name), sent | {"seen": 0}).text
        assert not step(title).done
        assert browser.post(reverse(name), sent).url == reverse("checklist")
        assert step(title).done


def test_a_calendar_that_has_run_out_is_a_step_and_no_error(db):
    assert "calendar" in step("Mend the catalogue", utc("2099-01-05 09:00")).state


@time_machine.travel(NOW, tick=False)
def test_the_day_ticks_itself_and_then_the_list_gets_out_of_the_way(desk, admin, person, signed_in):
    def left():
        steps = list(Checklist(desk.now).steps())[-6:]
        return [each.title.split()[0] for each in steps if not each.done]

    add_small_report(desk)
    browser = signed_in(desk.reporter)
    assert browser.get("/").url == reverse("checklist")
    browser.get(reverse("checklist"))
    assert reverse("checklist") in browser.get(reverse("account")).text

    desk.record("deal", "9.60", time=f"{MONDAY} 16:45")  # after the close
    assert left() == ["Record", "Submit", "Sign", "Write", "Publish", "Add"]
    assert "counts for the next date" in step("Record what").state
    desk.record("deal", "9.55")
    desk.submit(JAPAN)
    assert left() == ["Submit", "Sign", "Write", "Publish", "Add"]
    desk.submit(KOREA)
    desk.write(report=REPORT)
    assert left() == ["Sign", "Publish", "Add"]
    desk.sign(JAPAN, KOREA)
    buyer = organisation_named(actor=admin, now=NOW, name="Buyer")
    entitle(actor=admin, now=NOW, organisation=buyer, report=REPORT)
    assert left() == ["Publish", "Add"]
    subscriber = person("sam", "subscriber", organisation=buyer)
    assert signed_in(subscriber).get("/").url == reverse("portal")
    desk.publish(REPORT)
    assert left() == []

    assert reverse("checklist") not in browser.get(reverse("account")).text
    for address, asked in (("/", 1), (reverse("account"), 0)):
        with CaptureQueriesContext(connection) as queries:
            browser.get(address)
        assert sum("publishing_edition" in each["sql"] for each in queries) == asked
    assert browser.get("/").url == reverse("today")


@time_machine.travel(NOW, tick=False)
def test_once_the_day_has_begun_the_next_step_is_one_that_cannot_wait(desk, signed_in):
    def next_step():
        page = signed_in(desk.editor).get(reverse("checklist")).text
        return re.search(r'data-key="n">([^<]+)', page)[1]

    add_small_report(desk)
    assert next_step() == "Give its details"
    desk.record("deal", "9.55")
    desk.submit(JAPAN)
    assert next_step() == "Sign off Asia"
