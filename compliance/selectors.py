"""Who may see which cases. Every page, reminder and service goes through these."""

from django.db.models import Q, QuerySet

from accounts.models import OVERSEERS, STAFF, Role, User
from accounts.selectors import people_with
from common.refusals import NotFound
from compliance.models import Complaint, Declaration, Escalation, SpotCheck


def escalations_for(user: User) -> QuerySet[Escalation]:
    if not user.has_role(*STAFF):
        return Escalation.objects.none()
    escalations = Escalation.objects.exclude(subjects=user)
    if user.has_role(Role.COMPLIANCE):
        return escalations
    theirs = Q(owner=user) | Q(raised_by=user)
    if user.has_role(Role.EDITOR):
        # Compliance may be its subject, so an editor can pick up one that has lost its owner.
        theirs |= ~Q(owner__in=people_with(*OVERSEERS))
    return escalations.filter(theirs)


def escalation_for(user: User, reference: str) -> Escalation:
    """One that is hidden reads exactly as one that does not exist."""
    found = escalations_for(user).filter(pk=reference).first()
    if found is None:
        raise NotFound("There is no such escalation.")
    return found


def entries_hidden_from(user: User) -> Q:
    """Matches the ledger entries that would show someone an escalation about themselves."""
    hidden = Q(pk__in=[])
    for reference in Escalation.objects.filter(subjects=user).values_list("pk", flat=True):
        hidden |= Q(record_id__startswith=reference)
        hidden |= Q(action="audit.exported", body__icontains=reference)
    return hidden


def complaints_for(user: User) -> QuerySet[Complaint]:
    complaints = Complaint.objects.all()
    return complaints if user.has_role(Role.COMPLIANCE) else complaints.filter(handler=user)


def declarations_for(user: User) -> QuerySet[Declaration]:
    declarations = Declaration.objects.select_related("user", "reviewed_by")
    return declarations if user.has_role(Role.COMPLIANCE) else declarations.filter(user=user)


def spot_checks_for(user: User) -> QuerySet[SpotCheck]:
    """A reporter learns of a check once it has been made."""
    checks = SpotCheck.objects.select_related("reporter", "assessment", "checked_by")
    if user.has_role(Role.COMPLIANCE):
        return checks
    return checks.filter(reporter=user, checked_at__isnull=False)
