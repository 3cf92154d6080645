from django.db import models

from common.models import AppendOnly, ExactDecimalField


class Origin(models.TextChoices):
    REFERENCE = "reference"  # someone else's price
    IMPORTED = "imported"  # the past history of one of the desk's own series
    PUBLISHED = "published"


class Price(AppendOnly):
    """The price store. A change is a new row, with the next revision and the next sequence."""

    sequence = models.BigIntegerField(primary_key=True)
    series = models.CharField(max_length=100)
    date = models.DateField()
    period = models.CharField(max_length=30, blank=True)
    revision = models.PositiveIntegerField()
    value = ExactDecimalField(null=True)  # None was published as n/a
    low = ExactDecimalField(null=True)
    high = ExactDecimalField(null=True)
    key = models.CharField(max_length=1, blank=True)
    judgement = models.BooleanField(default=False)
    note = models.TextField(blank=True)  # public: the input that a calculation lacked, say
    origin = models.CharField(max_length=10, choices=Origin)
    published_at = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["series", "date", "period", "revision"], name="one_price_to_a_revision"
            )
        ]
        indexes = [models.Index(fields=["date"], name="prices_by_date")]

    def __str__(self) -> str:
        return f"{self.series} {self.date} {self.period}".rstrip()
