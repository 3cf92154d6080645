"""A poll, a notice, two weeks of feedback, a second notice, and two more weeks before the step."""

from datetime import date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.urls import reverse

from accounts.access import require
from accounts.models import Role, User
from assessments.adjustments.models import Adjustment, AdjustmentFeedback
from audit import ledger
from audit.conflicts import unchanged
from catalogue.definitions import Assessed
from catalogue.selectors import catalogue_on
from catalogue.timetable import require_scheduled
from common.refusals import Forbidden, Refusal, required_text
from common.templatetags.desk import moment
from common.transactions import writing
from common.wording import day_name
from market_data.models import Price
from methodology.numbers import round_price
from methodology.units import places
from publishing.models import Notice
from publishing.services.notices import post_notice, public_text
from reminders.services import remind, settle

# The least that the product allows, so no catalogue can shorten them.
FEEDBACK = timedelta(weeks=2)
WARNING = timedelta(weeks=2)
State = Adjustment.State


@writing()
def record_poll(
    *, actor: User, now: datetime, series: str, amount: Decimal, poll: str, reason: str
) -> Adjustment:
    require(actor, Role.REPORTER, Role.EDITOR)
    market = catalogue_on(now.date()).find_assessed(series)
    own = Adjustment.objects.filter(series=market.code).exclude(state=State.WITHDRAWN)
    if under_way := own.exclude(step_date__lt=now.date()).first():
        raise Refusal(f"{under_way} of {market.code} is under way. Finish or withdraw it first.")
    adjustment = Adjustment(
        series=market.code,
        amount=_checked(amount, market),
        unit=market.unit,
        poll=required_text(poll, "Record who was polled, and what they said.", field="poll"),
        reason=public_text(reason, "Say why the level is unrealistic.", field="reason"),
        proposed_by=actor,
        proposed_at=now,
    )
    ledger.save(adjustment, "adjustment.polled", actor=actor, now=now, reason=adjustment.reason)
    others = User.objects.filter(is_active=True).exclude(pk=actor.pk)
    remind(
        [user for user in others if user.has_role(Role.EDITOR)],
        now=now,
        key=_reminder_key(adjustment),
        text=f"{adjustment}, of {market.name}, needs an editor to post its two notices.",
        path=reverse("adjustment", args=[adjustment.pk]),
    )
    return adjustment


@writing()
def post_first_notice(
    *, actor: User, now: datetime, adjustment: Adjustment, version: int
) -> Adjustment:
    adjustment = _for_second_person(actor, adjustment, version, State.POLLED)
    adjustment.state, adjustment.first_notice_at = State.CONSULTING, now
    text = (
        f"after a poll of participants, the desk proposes a non-market adjustment of "
        f"{adjustment.size}. {adjustment.reason} Send feedback by {moment(now + FEEDBACK)}."
    )
    return _notify(adjustment, text, actor, now)


@writing()
def record_feedback(
    *, actor: User, now: datetime, adjustment: Adjustment, text: str
) -> AdjustmentFeedback:
    require(actor, Role.REPORTER, Role.EDITOR)
    text = required_text(text, "Record who said what.", field="text")
    feedback = AdjustmentFeedback(
        adjustment=adjustment, text=text, recorded_by=actor, recorded_at=now
    )
    return ledger.save(feedback, "adjustment.feedback", actor=actor, now=now)


@writing()
def post_second_notice(
    *,
    actor: User,
    now: datetime,
    adjustment: Adjustment,
    version: int,
    step_date: date,
    reply: str,
    amount: Decimal | None = None,
) -> Adjustment:
    """Feedback may change the `amount`, but not its direction."""
    adjustment = _for_second_person(actor, adjustment, version, State.CONSULTING)
    if (ends := feedback_ends(adjustment)) and now < ends:
        raise Refusal(f"Feedback is open for two weeks, until {moment(ends)}. Post it then.")
    market = _require_warning(adjustment, step_date, now)
    if amount is not None:
        if amount * adjustment.amount < 0:
            cure = "Withdraw it, and poll again."
            raise Refusal(f"The first notice gave the other direction. {cure}", field="amount")
        adjustment.amount = _checked(amount, market)
    adjustment.outcome = public_text(reply, "Say what the feedback was.", field="reply")
    adjustment.state, adjustment.second_notice_at = State.ANNOUNCED, now
    adjustment.step_date = step_date
    settle(now=now, key=_reminder_key(adjustment))
    text = (
        f"a non-market adjustment of {adjustment.size} will be made on {day_name(step_date)}. "
        f"The published change will leave it out. {adjustment.outcome}"
    )
    return _notify(adjustment, text, actor, now)


@writing()
def withdraw(
    *, actor: User, now: datetime, adjustment: Adjustment, version: int, reason: str
) -> Adjustment:
    require(actor, Role.EDITOR)
    adjustment = unchanged(adjustment, version)
    if adjustment.state == State.WITHDRAWN:
        raise Refusal(f"{adjustment} was already withdrawn.")
    if adjustment.step_date and _has_prices(adjustment.series, adjustment.step_date):
        raise Refusal("The step has been published. To undo it, start another adjustment.")
    adjustment.state = State.WITHDRAWN
    adjustment.outcome = public_text(reason, "Say why it is withdrawn.", field="reason")
    settle(now=now, key=_reminder_key(adjustment))
    if adjustment.first_notice_at is None:
        return ledger.save(adjustment, "adjustment.withdrawn", actor=actor, now=now, reason=reason)
    text = f"the non-market adjustment of {adjustment.size} is withdrawn. {adjustment.outcome}"
    return _notify(adjustment, text, actor, now)


def feedback_ends(adjustment: Adjustment) -> datetime | None:
    return adjustment.first_notice_at + FEEDBACK if adjustment.first_notice_at else None


def _checked(amount: Decimal, market: Assessed) -> Decimal:
    rounded = round_price(amount, places(market.unit))
    if not amount or rounded != amount:
        message = f"Give a step other than 0, to at most {places(market.unit)} decimal places."
        raise Refusal(message, field="amount")
    return rounded


def _for_second_person(actor: User, adjustment: Adjustment, version: int, state: str) -> Adjustment:
    require(actor, Role.EDITOR)
    adjustment = unchanged(adjustment, version)
    if adjustment.proposed_by_id == actor.pk:
        raise Forbidden("You recorded the poll, so another editor must post its notices.")
    if adjustment.state != state:
        stands = adjustment.get_state_display().lower()
        raise Refusal(f"{adjustment} is {stands}, so this notice is not the next step.")
    return adjustment


def _require_warning(adjustment: Adjustment, step_date: date, now: datetime) -> Assessed:
    catalogue = catalogue_on(step_date)
    market = catalogue.find_assessed(adjustment.series)
    region = catalogue.regions[market.region]
    today = max(now.date(), now.astimezone(ZoneInfo(region.close.zone)).date())
    if step_date < today + WARNING:
        message = f"The step needs two weeks' warning. Choose {today + WARNING} or later."
        raise Refusal(message, field="step_date")
    require_scheduled(catalogue, region.schedule, step_date, market.name)
    if market.unit != adjustment.unit:
        raise Refusal(f"{market.code} will be in {market.unit}. Withdraw this, and poll again.")
    return market


def _has_prices(series: str, since: date) -> bool:
    return Price.objects.filter(series=series, date__gte=since).exists()


def _notify(adjustment: Adjustment, text: str, actor: User, now: datetime) -> Adjustment:
    """In every report that publishes or shows the series."""
    catalogue, code = catalogue_on(now.date()), adjustment.series
    text = f"{catalogue.find_series(code).name}: {text}"
    reports = [each for each in catalogue.enabled_reports if code in (*each.series, *each.shows)]
    if not reports and adjustment.state != State.WITHDRAWN:
        raise Refusal(f"No report publishes {code}, so nobody would see the notice.")
    for report in reports:
        kind = Notice.Kind.ADJUSTMENT
        post_notice(actor=actor, now=now, kind=kind, text=text, report=report.code, series=code)
    return ledger.save(adjustment, f"adjustment.{adjustment.state}", actor=actor, now=now)


def _reminder_key(adjustment: Adjustment) -> str:
    return f"adjustment-{adjustment.pk}"
