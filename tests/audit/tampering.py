"""What someone who controls the test's database can do to it."""

from contextlib import contextmanager

from django.db import connection, transaction

from audit.verifying.desk import verify
from common import triggers


def sql(statement, *parameters):
    with connection.cursor() as cursor:
        cursor.execute(statement, parameters)


@contextmanager
def tampering():
    """Drops the triggers, and undoes everything afterwards."""
    with transaction.atomic():
        connection.check_constraints()  # PostgreSQL alters no table while checks are pending
        triggers.remove()
        yield
        transaction.set_rollback(True)


def found(**options):
    """Each fault but the missing triggers, as (record type, id, problem)."""
    faults = verify(**options).faults
    return [fault[:3] for fault in faults if fault.problem != "unprotected"]
