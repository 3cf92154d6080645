"""The whole list, with the steps that set a desk up. Each is ticked from its records."""

import json
from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import cached_property
from urllib.parse import urlencode

from django.db.models import Q
from django.urls import reverse

from accounts.models import OVERSEERS, RECORDERS, STAFF, Role, User
from accounts.selectors import people_with, trained_markets
from assessments.board.agenda import in_turn
from assessments.contracts.selectors import contracts_in
from assessments.selectors import first_worked_on
from catalogue.models import Change, Desk
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from closemark.checklist import decisions, first_issue, references
from closemark.checklist.step import Step
from common.refusals import REFUSALS
from methodology.formulas.contract_formula import Contract
from methodology.workings import counted
from publishing.models import Entitlement
from sources.models import Outcome, Verification
from sources.selectors import current_companies
from sources.standing import Standings


class Checklist:
    """The steps from training on lead to one report's issue."""

    def __init__(self, now: datetime, report: str = "") -> None:
        self.now, self.today = now, now.date()
        self.catalogue = catalogue_on(self.today)
        self.reports = in_turn(self.catalogue)
        self.everyone = people_with(*Role.values)
        asked = next((each for each in self.reports if each.code == report), None)
        self.report = asked or self._likeliest()

    def holders(self, *roles: str, but: int | None = None) -> list[User]:
        return [user for user in self.everyone if user.has_role(*roles) and user.pk != but]

    def steps(self) -> Iterator[Step]:
        yield from (self._people(), self._desk(), self._reports())
        if (report := self.report) is None:
            return
        if self.catalogue.markets_of(report):
            yield from (self._training(report), self._sources())
        yield self._references(report)
        priced = contracts_in(self.catalogue)
        if contracts := [formula for series, formula in priced if series.code in report.series]:
            yield self._formulas(contracts)
        yield self._assumptions()
        try:
            editors = self.holders(Role.EDITOR)
            signer = editors[0].pk if len(editors) == 1 else None
            yield from first_issue.steps_of(self.catalogue, report, self.now, signer)
        except REFUSALS as refusal:  # as when a calendar has run out
            yield _mending(str(refusal))
        yield self._subscribers(report)

    def next_of(self, steps: Iterable[Step]) -> Step | None:
        """Once something is submitted, the steps that can wait come last."""
        left = [step for step in steps if not step.done]
        if self.report and first_worked_on(self.catalogue, self.report):
            left.sort(key=lambda step: step.can_wait)
        return next(iter(left), None)

    @cached_property
    def _trained(self) -> set[str]:
        reporters = self.holders(Role.REPORTER)
        return {code for user in reporters for code in trained_markets(user, self.today)}

    def _likeliest(self) -> Report | None:
        def progress(report: Report) -> tuple[bool, bool]:
            begun = first_worked_on(self.catalogue, report) is not None
            return begun, not self._trained.isdisjoint(report.series)

        return max(self.reports, key=progress, default=None)

    def _people(self) -> Step:
        reporters, editors = self.holders(Role.REPORTER), self.holders(Role.EDITOR)
        pairs = [(one, other) for one in reporters for other in editors if one != other]
        done = any(one.has_joined and other.has_joined for one, other in pairs)
        action, page = "See the people", "people"
        if not pairs:
            action, page = "Add a person", "add-person"
            state = f"The desk has {counted(len(reporters), 'reporter')} "
            state += f"and {counted(len(editors), 'editor')}."
            if reporters and editors:
                state = f"{editors[0]} is the only reporter and the only editor. Add another."
        elif not done:
            invited = (user.username for user in self.holders(*RECORDERS) if not user.has_joined)
            state = f"Yet to use their invitation: {', '.join(invited)}."
        else:
            state = "There are enough to publish."
            if len(editors) < 2:
                state += " Changing the catalogue needs a second editor."
            if not self.holders(Role.COMPLIANCE):
                state += " Complaints need someone in compliance."
        return Step(
            title="Add people",
            why="Nobody signs their own work, so it takes a reporter and someone else as editor.",
            done=done,
            state=state,
            roles=[Role.ADMIN],
            action=action,
            url=reverse(page),
        )

    def _desk(self) -> Step:
        desk = Desk.objects.get()
        done = bool(desk.email or desk.telephone or desk.address)
        return Step(
            title="Name the desk",
            why="Its name heads each issue, and the public pages say how to reach it.",
            done=done,
            state=f"It is called {desk.name}{'' if done else ', and gives no contact'}.",
            roles=[Role.EDITOR],
            action="Give its details",
            url=reverse("catalogue-desk"),
            can_wait=True,
        )

    def _reports(self) -> Step:
        waiting = Change.objects.filter(state=Change.State.WAITING).order_by("pk")
        change = next((each for each in waiting if "reports" in json.loads(each.changes)), None)
        some_are_off = len(self.reports) < len(self.catalogue.reports)
        chosen = some_are_off or decisions.latest(decisions.KEPT) is not None
        state = f"On: {', '.join(each.name for each in self.reports) or 'none'}."
        action, url = "Choose the reports", reverse("choose-reports")
        if change:
            state += f" {change} awaits a second editor's approval."
            action, url = "Review the change", reverse("catalogue-change", args=[change.pk])
        return Step(
            title="Keep or turn off each report",
            why="Once a report has been issued, turning it off takes a public consultation.",
            done=bool(self.reports) and chosen and not change,
            state=state,
            roles=[Role.EDITOR],
            but=change.proposed_by_id if change else None,
            action=action,
            url=url,
            can_wait=bool(self.reports),
        )

    def _training(self, report: Report) -> Step:
        markets = self.catalogue.markets_of(report)
        covered = sum(each.code in self._trained for each in markets)
        asked: list[tuple[str, object]] = [("report", report.code)]
        reporters = self.holders(Role.REPORTER)
        trainee = reporters[0].pk if len(reporters) == 1 else None
        asked += [("user", trainee)] if trainee else []
        return Step(
            title="Record a reporter's training",
            why="A reporter assesses only the markets that someone else has trained them for.",
            done=covered == len(markets),
            state=f"Covered: {covered} of {counted(len(markets), 'market')} in {report.name}.",
            roles=OVERSEERS,
            but=trainee,
            action="Record training",
            url=f"{reverse('record-training')}?{urlencode(asked)}",
        )

    def _sources(self) -> Step:
        companies = list(current_companies().values_list("pk", flat=True))
        standings = Standings(companies)
        verified = sum(standings.at(pk, self.now).verified for pk in companies)
        awaiting = Verification.objects.filter(outcome=Outcome.AWAITING)
        askers = list(awaiting.values_list("requested_by", flat=True))
        state = f"Verified: {verified} of {len(companies)}. Awaiting approval: {len(askers)}."
        if not companies:
            state, action, page = "There are no companies yet.", "Add a company", "add-company"
        else:
            action, page = "Approve one" if askers else "Choose one to verify", "sources"
        return Step(
            title="Verify a source",
            why="Only a verified company's information counts. One person asks, another approves.",
            done=verified > 0,
            state=state,
            roles=OVERSEERS if askers else STAFF,
            but=askers[0] if len(set(askers)) == 1 else None,
            action=action,
            url=reverse(page),
        )

    def _references(self, report: Report) -> Step:
        own = [one for one in references.needs(self.catalogue, self.today) if report in one.reports]
        met = sum(need.is_met for need in own)
        return Step(
            title="Load reference prices",
            why="They are other people's prices. Whatever is worked out from a missing one is n/a.",
            done=met == len(own),
            state=f"Up to date: {met} of the {len(own)} that {report.name} reads.",
            roles=RECORDERS,
            action="See which, and where from",
            url=f"{reverse('needed-references')}?report={report.code}",
            can_wait=True,
        )

    def _assumptions(self) -> Step:
        left = len(decisions.assumptions_to_review(self.catalogue))
        return Step(
            title="Review the assumptions",
            why="Thresholds, vessel costs and the like are starting values, and are public.",
            done=not left,
            state=f"{counted(left, 'assumption')} to review." if left else "None is left.",
            roles=[Role.EDITOR],
            action="Review them",
            url=reverse("accept-assumptions"),
            can_wait=True,
        )

    def _formulas(self, contracts: list[Contract]) -> Step:
        signed = sum(bool(each.signed) for each in contracts)
        return Step(
            title="Fit the contract formulas",
            why="Each is fitted to imported history and signed by another. Until then it is n/a.",
            done=signed == len(contracts),
            state=f"Signed: {signed} of {counted(len(contracts), 'formula')}.",
            roles=RECORDERS,
            action="See the formulas",
            url=reverse("contract-formulas"),
            can_wait=True,
        )

    def _subscribers(self, report: Report) -> Step:
        current = Q(expiry_date=None) | Q(expiry_date__gte=self.today)
        granted = Entitlement.objects.filter(current, report=report.code)
        customers = set(granted.values_list("organisation", flat=True))
        readers = [one for one in self.holders(Role.SUBSCRIBER) if one.organisation_id in customers]
        action, page = "Grant the report", "entitlements"
        if customers and not readers:
            action, page = "Add a subscriber", "add-person"
        return Step(
            title="Add subscribers",
            why="Grant the report to an organisation, then add its people as subscribers.",
            done=bool(readers),
            state=f"{report.name} goes to {counted(len(readers), 'subscriber')} "
            f"in {counted(len(customers), 'organisation')}.",
            roles=[Role.ADMIN],
            action=action,
            url=reverse(page),
            can_wait=True,
        )


def _mending(fault: str) -> Step:
    return Step(
        title="Mend the catalogue",
        why="The next issue cannot be worked out as it stands.",
        done=False,
        state=fault,
        roles=[Role.EDITOR],
        action="Open the catalogue",
        url=reverse("catalogue"),
    )
