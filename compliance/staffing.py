"""Where the staff records stand, and what they lack."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from dateutil.relativedelta import relativedelta

from accounts.models import STAFF, Role, Training, User
from accounts.selectors import people_with
from assessments.models import Assessment
from catalogue.definitions import Assessed
from catalogue.selectors import catalogue_on
from compliance.models import Declaration, Declared, Deputy, Policy, SpotCheck
from compliance.training import trained_until


@dataclass(frozen=True)
class Cover:
    market: Assessed
    deputy: User | None
    trained: dict[User, date]  # every reporter who may assess it, and until when

    @property
    def until(self) -> date | None:
        return self.trained.get(self.deputy) if self.deputy else None

    @property
    def gap(self) -> str:
        if self.deputy is None:
            return "no deputy"
        if self.deputy not in self.trained:
            return "the deputy is not a trained reporter"
        return "only the deputy is trained" if len(self.trained) == 1 else ""


def reporters_training(on: date) -> dict[User, dict[str, date]]:
    live = list(Training.objects.filter(end_date__gte=on))
    return {
        user: trained_until([each for each in live if each.user_id == user.pk], on)
        for user in people_with(Role.REPORTER)
    }


def deputies(on: date) -> list[Cover]:
    """For each market of a report that the desk runs."""
    catalogue = catalogue_on(on)
    named = {each.series: each.user for each in Deputy.objects.select_related("user")}
    training = reporters_training(on)
    return [
        Cover(
            market,
            deputy=named.get(code),
            trained={user: ends[code] for user, ends in training.items() if code in ends},
        )
        for code, market in catalogue.assessed.items()
        if catalogue.reports_with(code)
    ]


def next_declarations(policy: Policy) -> dict[User, date | None]:
    """When each person must next declare that they do not trade. None if they never have."""
    standing = Declaration.objects.filter(kind=Declared.NO_TRADING).exclude(accepted=False)
    last = dict(standing.order_by("made_at").values_list("user", "made_at"))
    return {
        user: policy.day_of(last[user.pk]) + relativedelta(years=1) if user.pk in last else None
        for user in people_with(*STAFF)
    }


def unchecked_work(policy: Policy, now: datetime) -> dict[int, list[int]]:
    """Each reporter's published assessments since their last draw, or of the last period."""
    start = now - timedelta(days=policy.spot_check_days)
    drawn = set(SpotCheck.objects.values_list("reporter", "assessment"))
    last = dict(SpotCheck.objects.order_by("drawn_at").values_list("reporter", "drawn_at"))
    since = {user.pk: min(last.get(user.pk, start), start) for user in people_with(Role.REPORTER)}
    recent = Assessment.objects.filter(
        published=True, date__gte=min(since.values(), default=start).date()
    )
    work = defaultdict(list)
    for pk, on, preparers in sorted(recent.values_list("pk", "date", "preparers")):
        for user in preparers:
            if on >= since.get(user, start).date() and (user, pk) not in drawn:
                work[user].append(pk)
    return dict(work)
