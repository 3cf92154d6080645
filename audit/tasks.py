import logging

from celery import shared_task
from django.utils import timezone

from audit import signing
from audit.keyring import CannotSign

logger = logging.getLogger(__name__)


@shared_task(name="audit.sign_checkpoint")
def sign_checkpoint() -> None:
    try:
        signing.sign_checkpoint(now=timezone.now())
    except CannotSign as refusal:
        logger.error("No checkpoint was signed. %s", refusal)
