from decimal import Decimal
from typing import Any, NoReturn

from django.db import models

from common.refusals import Refusal


class ExactDecimalField(models.Field):
    """A decimal kept as text, digit for digit: SQLite would store a float.

    The database therefore cannot order or add these. Do that in Python.
    """

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str | None, *args: Any) -> Decimal | None:
        return None if value is None else Decimal(value)

    def get_prep_value(self, value: Any) -> str | None:
        if value is None:
            return None
        if not isinstance(value, Decimal) or not value.is_finite():
            raise TypeError(f"{self.name} must be a finite Decimal")
        return format(value, "f")


class Kept(models.Model):
    """A record that is never deleted."""

    class Meta:
        abstract = True

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise Refusal(f"A {self._meta.verbose_name} is never deleted.")


class Versioned(Kept):
    """A record that people edit. Forms carry its version, so that no edit overwrites another."""

    version = models.PositiveIntegerField(default=0)

    class Meta:
        abstract = True


class AppendOnly(Kept):
    """A record that never changes. The database enforces it: see `common.triggers`."""

    class Meta:
        abstract = True
