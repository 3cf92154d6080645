from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, time, timedelta

from audit.signing import set_up_key
from catalogue.selectors import catalogue_on
from catalogue.services import set_up_desk
from closemark.demo import contracts
from closemark.demo.cast import Cast, assemble, hash_passwords, qualify, set_passwords
from closemark.demo.daily import DailyWorkday
from closemark.demo.diary import DAILY, Diary
from closemark.demo.extras import add_at_end
from closemark.demo.history import import_history
from closemark.demo.references import Provider
from closemark.demo.workday import Workday
from common.terminal import progress

DAYS = 4  # the fewest in which a pattern can be found
NAME = "Invented Price Desk"
RENEWAL = timedelta(days=330)


def build_demo(*, now: datetime, days: int) -> Cast:
    """Publishes `days` issues of the daily report, and at least one of every report."""
    founded_at = now - timedelta(days=2 * days + 90)
    set_up_desk(now=founded_at, name=NAME, is_demo=True)
    set_up_key(now=founded_at)
    catalogue = catalogue_on(now.date())
    diary = Diary(catalogue, now, max(1, days))
    qualified_at = datetime.combine(diary.start, time.min, UTC) - timedelta(days=8)
    cast = assemble(qualified_at)
    # Hashing is slow on purpose, and lets go of the interpreter, so it runs beside the rest.
    with ThreadPoolExecutor(max_workers=1) as beside:
        hashes = beside.submit(hash_passwords, cast)
        contracts.add_contracts(cast, diary.start, qualified_at)
        provider = Provider(cast, catalogue, now)
        for entry in progress(diary.entries, "Inventing issues"):
            if entry.at - qualified_at > RENEWAL:
                qualified_at = entry.at - timedelta(days=8)
                qualify(cast, qualified_at)
            if entry.is_first:
                import_history(cast, provider, entry)
            kind = DailyWorkday if entry.report.code == DAILY else Workday
            workday = kind(cast, provider, entry)
            if entry.published:
                workday.publish()
            else:
                workday.close_early()
        DailyWorkday(cast, provider, diary.in_progress).open()
        add_at_end(cast, diary.in_progress.on, now)
        set_passwords(cast, hashes.result(), now)
    return cast
