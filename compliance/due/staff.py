from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime, timedelta

from django.db.models import Q
from django.urls import reverse
from django.utils.formats import date_format

from accounts.models import OVERSEERS, Role, Training
from accounts.selectors import people_with
from assessments.rationale.names import with_names
from catalogue.selectors import Catalogues, catalogue_on
from common.canonical import digest
from compliance import staffing
from compliance.deadlines import working_days_after
from compliance.due.items import Due
from compliance.models import Declaration, Policy, SpotCheck


def training(policy: Policy, now: datetime) -> Iterator[Due]:
    """Training that ends soon, or ended as recently, with no renewal."""
    today, notice = now.date(), timedelta(days=policy.notice_days)
    trainers = people_with(*OVERSEERS)
    ended = Training.objects.filter(end_date__range=(today - notice, today - timedelta(days=1)))
    lapsed: dict[int, dict[str, date]] = defaultdict(dict)
    for each in ended.order_by("end_date"):
        lapsed[each.user_id] |= dict.fromkeys(each.markets, each.end_date)
    for user, until in staffing.reporters_training(today).items():
        for day in sorted(set((lapsed[user.pk] | until).values())):
            if day <= today + notice:
                text = f"The training of {user} needs renewing."
                owners = list(dict.fromkeys([user, *trainers]))
                yield Due(str(user.pk), text, reverse("training"), day, owners)


def deputies(policy: Policy, now: datetime) -> Iterator[Due]:
    if gaps := [cover.market.code for cover in staffing.deputies(now.date()) if cover.gap]:
        count = "1 market lacks" if len(gaps) == 1 else f"{len(gaps)} markets lack"
        text = f"{count} a trained deputy."
        yield Due(digest(gaps), text, reverse("deputies"), None, people_with(*OVERSEERS))


def declarations(policy: Policy, now: datetime) -> Iterator[Due]:
    horizon = policy.day_of(now) + timedelta(days=policy.notice_days)
    for user, day in staffing.next_declarations(policy).items():
        if day is None or day <= horizon:
            text = f"The yearly declaration of not trading is needed from {user}."
            yield Due(f"make:{user.pk}", text, reverse("declarations"), day, [user])
    officers, catalogues = people_with(Role.COMPLIANCE), Catalogues()
    for each in Declaration.objects.filter(reviewed_at=None).select_related("user"):
        yield Due(
            key=f"review:{each.pk}",
            text=f"{each} needs a review.",
            path=reverse("declaration", args=[each.pk]),
            date=working_days_after(policy, each.made_at, policy.review_days, catalogues),
            owners=[user for user in officers if user.pk != each.user_id],
            about=f"{each.get_kind_display()}, by {each.user}",
        )


def spot_checks(policy: Policy, now: datetime) -> Iterator[Due]:
    officers = people_with(Role.COMPLIANCE)
    start = now - timedelta(days=policy.spot_check_days)
    recent = SpotCheck.objects.filter(Q(drawn_at__gt=start) | Q(checked_at=None))
    drawn = set(recent.values_list("reporter", flat=True))
    waiting = staffing.unchecked_work(policy, now).keys() - drawn
    if waiting & {user.pk for user in people_with(Role.REPORTER)}:
        yield Due("draw", "Spot checks need drawing.", reverse("spot-checks"), None, officers)
    series = catalogue_on(now.date()).series
    for each in SpotCheck.objects.filter(checked_at=None).select_related("reporter", "assessment"):
        market, on = with_names(each.assessment.series, series), date_format(each.assessment.date)
        yield Due(
            key=str(each.pk),
            text=f"{each} needs a finding.",
            path=reverse("spot-check", args=[each.pk]),
            date=each.due_date,
            owners=[user for user in officers if user.pk == each.drawn_by_id] or officers,
            about=f"{market}, {on}, by {each.reporter}",
        )
