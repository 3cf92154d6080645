"""Long imports are stored by the worker, from a copy of the file in the database."""

from dataclasses import asdict
from datetime import datetime, timedelta

from accounts.access import require
from accounts.models import RECORDERS, User
from common.refusals import REFUSALS
from common.transactions import writing
from jobs.outbox import Clock, enqueue
from market_data.importing.kinds import KINDS, Options
from market_data.models import LongImport, Stage

SHOWN_FOR = timedelta(days=1)
OVER = (Stage.STORED, Stage.REFUSED)


@writing()
def queue_import(
    *, actor: User, now: datetime, kind: str, data: bytes, origin: str, options: Options, rows: int
) -> None:
    require(actor, *RECORDERS)
    queued = LongImport.objects.create(
        kind=kind,
        origin=origin,
        content=data,
        options=asdict(options),
        rows=rows,
        sent_by=actor,
        sent_at=now,
    )
    enqueue("market_data.import", now=now, import_id=queued.pk)


def run_import(*, clock: Clock, import_id: int) -> None:
    pending = LongImport.objects.filter(pk=import_id).exclude(stage__in=OVER)
    if (queued := pending.first()) is None:
        return
    kind = KINDS[queued.kind]
    try:
        pending.update(stage=Stage.READING)
        reading = kind.read(kind.open(bytes(queued.content)), Options(**queued.options), clock())
        pending.update(stage=Stage.STORING)
        with writing():
            if pending.exists():  # the job may have been delivered twice
                summary = reading.store(actor=queued.sent_by, now=clock(), origin=queued.origin)
                pending.update(stage=Stage.STORED, outcome=str(summary), content=b"")
    except REFUSALS as error:
        pending.update(stage=Stage.REFUSED, outcome=str(error), content=b"")


def recent_imports(user: User, now: datetime) -> list[LongImport]:
    own = LongImport.objects.filter(sent_by=user).defer("content")
    return list(own.exclude(stage__in=OVER, sent_at__lt=now - SHOWN_FOR).order_by("-pk")[:10])
