"""Invented escalations, complaints and staff records."""

from datetime import datetime, timedelta
from random import Random

from assessments.models import Assessment
from catalogue.selectors import catalogue_on
from closemark.demo.cast import TRADERS, Cast
from compliance import due
from compliance.models import Complaint, Concern, Declared, Finding, Verdict
from compliance.services import complaints, declarations, deputies, escalations, spot_checks
from compliance.services.intake import receive_complaint
from sources.models import Company


def add_casework(cast: Cast, now: datetime) -> None:
    _escalations(cast, now)
    _complaints(cast, now)
    _staff_records(cast, now)
    for topic in due.TOPICS:
        due.refresh(topic, now)


def _escalations(cast: Cast, now: datetime) -> None:
    then = now - timedelta(days=12)
    leaning = escalations.raise_escalation(
        actor=cast["reporter"],
        now=then,
        concern=Concern.THREAT,
        summary="A trader threatened to stop reporting (invented)",
        details="They said that they would send no more deals unless Japan came down.",
        company=Company.objects.get(name=TRADERS[1]),
    )
    escalations.take_next_step(
        actor=cast["editor"],
        now=then + timedelta(days=1),
        escalation=leaning,
        version=leaning.version,
        text="I called the trader, who said it again. The price was not moved.",
    )
    escalations.raise_escalation(
        actor=cast["reporter"],
        now=now,
        concern=Concern.INDUCEMENT,
        summary="Match tickets offered to an editor (invented)",
        details="A source mentioned sending two tickets to editor2.",
        company=Company.objects.get(name=TRADERS[2]),
        subjects=[cast["editor2"]],
    )


def _complaints(cast: Cast, now: datetime) -> None:
    officer, then = cast["compliance"], now - timedelta(days=9)
    old = _complaint(then, "Your report does not say when each market closes.", None)
    old = complaints.assign(
        actor=officer, now=then, complaint=old, version=1, handler=officer, series="", date=None
    )
    old = complaints.acknowledge(actor=officer, now=then, complaint=old, version=old.version)
    complaints.answer(
        actor=officer,
        now=then + timedelta(days=2),
        complaint=old,
        version=old.version,
        verdict=Verdict.NOT_UPHELD,
        text="Each region's close is fixed by the methodology, which we will gladly send you.",
    )
    latest = Assessment.objects.filter(published=True).order_by("-date", "pk").first()
    _complaint(now, "This price looks too high beside a cargo that we bought that day.", latest)


def _complaint(now: datetime, text: str, about: Assessment | None) -> Complaint:
    return receive_complaint(
        now=now,
        address="",
        name="Invented complainant",
        organisation="Invented Customer Ltd",
        email="complainant@example.invalid",
        text=text,
        series=about.series if about else "",
        date=about.date if about else None,
    )


def _staff_records(cast: Cast, now: datetime) -> None:
    officer = cast["compliance"]
    markets = list(catalogue_on(now.date()).assessed)
    deputies.name_deputy(actor=cast["editor"], now=now, user=cast["reporter2"], markets=markets[1:])
    for name in ("reporter", "editor", "editor2"):
        made = declarations.declare(actor=cast[name], now=now, kind=Declared.NO_TRADING)
        declarations.review(actor=officer, now=now, declaration=made, accepted=True)
    for name, kind, text in (
        ("reporter", Declared.GIFT, "Lunch with a broker, worth about $40 (invented)."),
        ("editor", Declared.CONFLICT, "My cousin has joined a shipowner (invented)."),
    ):
        declarations.declare(actor=cast[name], now=now, kind=kind, text=text)
    if Assessment.objects.filter(published=True).exists():
        first, *_ = spot_checks.draw(actor=officer, now=now, chance=Random(7))
        notes = "The value follows from its evidence, and the reason says how (invented)."
        spot_checks.record_finding(
            actor=officer, now=now, check=first, finding=Finding.SOUND, notes=notes
        )
