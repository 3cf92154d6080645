"""All that falls due. One list feeds both the home page and the reminders."""

from compliance.due import cases, methodologies, oversight, sources, staff
from compliance.due.items import Due, Topic, refresh

TOPICS: tuple[Topic, ...] = (
    cases.escalations,
    cases.complaints,
    staff.training,
    staff.deputies,
    staff.declarations,
    staff.spot_checks,
    sources.verifications,
    sources.successors,
    methodologies.methodology_reviews,
    methodologies.consultations,
    oversight.pattern_review,
    oversight.starting_values,
)

__all__ = ["TOPICS", "Due", "cases", "oversight", "refresh", "staff"]
