from typing import Any

from django.db import connection

from audit.keys import stored_keys
from audit.models import SigningKey
from audit.signing import new_key
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Prints a new private key for CLOSEMARK_SIGNING_KEY, and stores nothing."
    needs_desk = False

    def handle(self, **options: Any) -> None:
        is_set_up = SigningKey._meta.db_table in connection.introspection.table_names()
        stored = stored_keys() if is_set_up else []
        key = new_key(stored[-1].public_key.partition("+")[0] if stored else None)
        self.show({"private_key": key.reveal(), "key": str(key.public)}, key.reveal())
