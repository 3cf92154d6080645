import pytest
import time_machine
from django.utils import timezone

from accounts.services.people import set_password
from tests.accounts.helpers import PASSWORD


@pytest.fixture
def amal(person):
    """An editor with a password, and an address that the operator gave."""
    user = person("amal", "editor", email="amal@example.org")
    return set_password(now=timezone.now(), user=user, password=PASSWORD)


@pytest.fixture
def clock():
    with time_machine.travel(timezone.now(), tick=False) as traveller:
        yield traveller
