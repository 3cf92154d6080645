import django.db.models.deletion
import simple_history.models
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("assessments", "0001_initial"),
        ("sources", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Policy",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                (
                    "calendar",
                    models.CharField(
                        default="england", max_length=100, verbose_name="Calendar of working days"
                    ),
                ),
                (
                    "zone",
                    models.CharField(
                        default="Europe/London",
                        max_length=100,
                        verbose_name="Time zone of deadlines",
                    ),
                ),
                (
                    "acknowledge_days",
                    models.PositiveIntegerField(
                        default=1, verbose_name="Working days to acknowledge a complaint"
                    ),
                ),
                (
                    "answer_days",
                    models.PositiveIntegerField(
                        default=7, verbose_name="Working days to answer one"
                    ),
                ),
                (
                    "complaints_an_hour",
                    models.PositiveIntegerField(
                        default=5, verbose_name="Complaints an hour per visitor"
                    ),
                ),
                (
                    "escalation_days",
                    models.PositiveIntegerField(
                        default=5, verbose_name="Working days for an escalation"
                    ),
                ),
                (
                    "review_days",
                    models.PositiveIntegerField(
                        default=10, verbose_name="Working days for a review or check"
                    ),
                ),
                (
                    "notice_days",
                    models.PositiveIntegerField(
                        default=30, verbose_name="Days' notice of an expiry"
                    ),
                ),
                (
                    "spot_check_days",
                    models.PositiveIntegerField(
                        default=30, verbose_name="Days between spot checks"
                    ),
                ),
                (
                    "spot_check_size",
                    models.PositiveIntegerField(default=3, verbose_name="Spot checks per reporter"),
                ),
                (
                    "pattern_review_days",
                    models.PositiveIntegerField(
                        default=30, verbose_name="Days between pattern reviews"
                    ),
                ),
                (
                    "least_occasions",
                    models.PositiveIntegerField(
                        default=6,
                        help_text="A handful of cases is an anecdote, however unlikely.",
                        verbose_name="Fewest occasions for a finding",
                    ),
                ),
                (
                    "least_days",
                    models.PositiveIntegerField(
                        default=4,
                        help_text="One bad day is for the flags queue.",
                        verbose_name="Fewest days for a finding",
                    ),
                ),
                (
                    "closing_minutes",
                    models.PositiveIntegerField(
                        default=10,
                        help_text="They leave the desk no time to cross-check.",
                        verbose_name="Minutes that count as at the close",
                    ),
                ),
                (
                    "one_side_percent",
                    models.PositiveIntegerField(
                        default=85,
                        help_text="A token report of the other is no cure.",
                        verbose_name="Percentage that counts as one side only",
                    ),
                ),
                (
                    "chance_percent",
                    models.PositiveIntegerField(
                        default=5,
                        help_text="It is shared among all that one table tests.",
                        verbose_name="Percentage chance of a false finding",
                    ),
                ),
                (
                    "appeal",
                    models.TextField(
                        default="If you are not satisfied, reply with your reference and ask for a review. It will be made by someone independent of both the price and this answer.",
                        verbose_name="Route of appeal",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Complaint",
            fields=[
                ("version", models.PositiveIntegerField(default=0)),
                ("reference", models.CharField(max_length=20, primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=200)),
                ("organisation", models.CharField(blank=True, max_length=200)),
                ("email", models.EmailField(max_length=254)),
                ("text", models.TextField()),
                ("series", models.CharField(blank=True, max_length=100)),
                ("date", models.DateField(null=True)),
                ("received_at", models.DateTimeField()),
                ("acknowledgement_due_date", models.DateField()),
                ("answer_due_date", models.DateField()),
                ("acknowledged_at", models.DateTimeField(null=True)),
                ("closed_at", models.DateTimeField(db_index=True, null=True)),
                (
                    "verdict",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("upheld", "Upheld"),
                            ("partly-upheld", "Partly upheld"),
                            ("not-upheld", "Not upheld"),
                        ],
                        max_length=20,
                    ),
                ),
                ("set_aside", models.TextField(blank=True)),
                (
                    "handler",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Declaration",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("no-trading", "Not trading"),
                            ("conflict", "Conflict of interest"),
                            ("gift", "Gift or hospitality"),
                        ],
                        max_length=20,
                    ),
                ),
                ("text", models.TextField()),
                ("made_at", models.DateTimeField()),
                ("reviewed_at", models.DateTimeField(null=True)),
                ("accepted", models.BooleanField(null=True)),
                ("review_note", models.TextField(blank=True)),
                (
                    "reviewed_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Deputy",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                ("series", models.CharField(max_length=100, unique=True)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Escalation",
            fields=[
                ("version", models.PositiveIntegerField(default=0)),
                ("reference", models.CharField(max_length=20, primary_key=True, serialize=False)),
                (
                    "concern",
                    models.CharField(
                        choices=[
                            ("behaviour", "A participant's behaviour"),
                            ("threat", "A threat"),
                            ("inducement", "An inducement"),
                        ],
                        max_length=20,
                    ),
                ),
                ("summary", models.CharField(max_length=200)),
                ("details", models.TextField()),
                ("raised_at", models.DateTimeField()),
                ("due_date", models.DateField()),
                (
                    "step",
                    models.PositiveSmallIntegerField(
                        choices=[
                            (1, "Editor"),
                            (2, "Compliance"),
                            (3, "The company's management"),
                            (4, "The authorities"),
                        ],
                        default=1,
                    ),
                ),
                ("outcome", models.TextField(blank=True)),
                ("closed_at", models.DateTimeField(null=True)),
                (
                    "company",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="sources.company",
                    ),
                ),
                (
                    "owner",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "raised_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="EscalationNote",
            fields=[
                ("reference", models.CharField(max_length=30, primary_key=True, serialize=False)),
                ("heading", models.TextField()),
                ("text", models.TextField()),
                ("written_at", models.DateTimeField()),
                (
                    "escalation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="notes",
                        to="compliance.escalation",
                    ),
                ),
                (
                    "written_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="EscalationSubject",
            fields=[
                ("reference", models.CharField(max_length=40, primary_key=True, serialize=False)),
                ("named_at", models.DateTimeField()),
                (
                    "escalation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="compliance.escalation",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.AddField(
            model_name="escalation",
            name="subjects",
            field=models.ManyToManyField(
                related_name="+",
                through="compliance.EscalationSubject",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.CreateModel(
            name="HistoricalComplaint",
            fields=[
                ("version", models.PositiveIntegerField(default=0)),
                ("reference", models.CharField(db_index=True, max_length=20)),
                ("name", models.CharField(max_length=200)),
                ("organisation", models.CharField(blank=True, max_length=200)),
                ("email", models.EmailField(max_length=254)),
                ("text", models.TextField()),
                ("series", models.CharField(blank=True, max_length=100)),
                ("date", models.DateField(null=True)),
                ("received_at", models.DateTimeField()),
                ("acknowledgement_due_date", models.DateField()),
                ("answer_due_date", models.DateField()),
                ("acknowledged_at", models.DateTimeField(null=True)),
                ("closed_at", models.DateTimeField(db_index=True, null=True)),
                (
                    "verdict",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("upheld", "Upheld"),
                            ("partly-upheld", "Partly upheld"),
                            ("not-upheld", "Not upheld"),
                        ],
                        max_length=20,
                    ),
                ),
                ("set_aside", models.TextField(blank=True)),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "handler",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical complaint",
                "verbose_name_plural": "historical complaints",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalDeclaration",
            fields=[
                (
                    "id",
                    models.BigIntegerField(
                        auto_created=True, blank=True, db_index=True, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("no-trading", "Not trading"),
                            ("conflict", "Conflict of interest"),
                            ("gift", "Gift or hospitality"),
                        ],
                        max_length=20,
                    ),
                ),
                ("text", models.TextField()),
                ("made_at", models.DateTimeField()),
                ("reviewed_at", models.DateTimeField(null=True)),
                ("accepted", models.BooleanField(null=True)),
                ("review_note", models.TextField(blank=True)),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "reviewed_by",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical declaration",
                "verbose_name_plural": "historical declarations",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalDeputy",
            fields=[
                (
                    "id",
                    models.BigIntegerField(
                        auto_created=True, blank=True, db_index=True, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                ("series", models.CharField(db_index=True, max_length=100)),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical deputy",
                "verbose_name_plural": "historical deputys",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalEscalation",
            fields=[
                ("version", models.PositiveIntegerField(default=0)),
                ("reference", models.CharField(db_index=True, max_length=20)),
                (
                    "concern",
                    models.CharField(
                        choices=[
                            ("behaviour", "A participant's behaviour"),
                            ("threat", "A threat"),
                            ("inducement", "An inducement"),
                        ],
                        max_length=20,
                    ),
                ),
                ("summary", models.CharField(max_length=200)),
                ("details", models.TextField()),
                ("raised_at", models.DateTimeField()),
                ("due_date", models.DateField()),
                (
                    "step",
                    models.PositiveSmallIntegerField(
                        choices=[
                            (1, "Editor"),
                            (2, "Compliance"),
                            (3, "The company's management"),
                            (4, "The authorities"),
                        ],
                        default=1,
                    ),
                ),
                ("outcome", models.TextField(blank=True)),
                ("closed_at", models.DateTimeField(null=True)),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "company",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="sources.company",
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "owner",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "raised_by",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical escalation",
                "verbose_name_plural": "historical escalations",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalPolicy",
            fields=[
                (
                    "id",
                    models.BigIntegerField(
                        auto_created=True, blank=True, db_index=True, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                (
                    "calendar",
                    models.CharField(
                        default="england", max_length=100, verbose_name="Calendar of working days"
                    ),
                ),
                (
                    "zone",
                    models.CharField(
                        default="Europe/London",
                        max_length=100,
                        verbose_name="Time zone of deadlines",
                    ),
                ),
                (
                    "acknowledge_days",
                    models.PositiveIntegerField(
                        default=1, verbose_name="Working days to acknowledge a complaint"
                    ),
                ),
                (
                    "answer_days",
                    models.PositiveIntegerField(
                        default=7, verbose_name="Working days to answer one"
                    ),
                ),
                (
                    "complaints_an_hour",
                    models.PositiveIntegerField(
                        default=5, verbose_name="Complaints an hour per visitor"
                    ),
                ),
                (
                    "escalation_days",
                    models.PositiveIntegerField(
                        default=5, verbose_name="Working days for an escalation"
                    ),
                ),
                (
                    "review_days",
                    models.PositiveIntegerField(
                        default=10, verbose_name="Working days for a review or check"
                    ),
                ),
                (
                    "notice_days",
                    models.PositiveIntegerField(
                        default=30, verbose_name="Days' notice of an expiry"
                    ),
                ),
                (
                    "spot_check_days",
                    models.PositiveIntegerField(
                        default=30, verbose_name="Days between spot checks"
                    ),
                ),
                (
                    "spot_check_size",
                    models.PositiveIntegerField(default=3, verbose_name="Spot checks per reporter"),
                ),
                (
                    "pattern_review_days",
                    models.PositiveIntegerField(
                        default=30, verbose_name="Days between pattern reviews"
                    ),
                ),
                (
                    "least_occasions",
                    models.PositiveIntegerField(
                        default=6,
                        help_text="A handful of cases is an anecdote, however unlikely.",
                        verbose_name="Fewest occasions for a finding",
                    ),
                ),
                (
                    "least_days",
                    models.PositiveIntegerField(
                        default=4,
                        help_text="One bad day is for the flags queue.",
                        verbose_name="Fewest days for a finding",
                    ),
                ),
                (
                    "closing_minutes",
                    models.PositiveIntegerField(
                        default=10,
                        help_text="They leave the desk no time to cross-check.",
                        verbose_name="Minutes that count as at the close",
                    ),
                ),
                (
                    "one_side_percent",
                    models.PositiveIntegerField(
                        default=85,
                        help_text="A token report of the other is no cure.",
                        verbose_name="Percentage that counts as one side only",
                    ),
                ),
                (
                    "chance_percent",
                    models.PositiveIntegerField(
                        default=5,
                        help_text="It is shared among all that one table tests.",
                        verbose_name="Percentage chance of a false finding",
                    ),
                ),
                (
                    "appeal",
                    models.TextField(
                        default="If you are not satisfied, reply with your reference and ask for a review. It will be made by someone independent of both the price and this answer.",
                        verbose_name="Route of appeal",
                    ),
                ),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical policy",
                "verbose_name_plural": "historical policys",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalSpotCheck",
            fields=[
                (
                    "id",
                    models.BigIntegerField(
                        auto_created=True, blank=True, db_index=True, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                ("drawn_from", models.PositiveIntegerField()),
                ("drawn_at", models.DateTimeField()),
                ("due_date", models.DateField()),
                (
                    "finding",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("sound", "Sound"),
                            ("minor", "Minor faults"),
                            ("serious", "Serious faults"),
                        ],
                        max_length=20,
                    ),
                ),
                ("notes", models.TextField(blank=True)),
                ("checked_at", models.DateTimeField(null=True)),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "assessment",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="assessments.assessment",
                    ),
                ),
                (
                    "checked_by",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "drawn_by",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "reporter",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical spot check",
                "verbose_name_plural": "historical spot checks",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="PatternReview",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start_date", models.DateField()),
                ("end_date", models.DateField()),
                ("findings", models.JSONField()),
                ("thresholds", models.JSONField()),
                ("summary", models.TextField()),
                ("reviewed_at", models.DateTimeField()),
                (
                    "reviewed_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Reply",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("subject", models.CharField(max_length=200)),
                ("text", models.TextField()),
                ("by_email", models.BooleanField()),
                ("written_at", models.DateTimeField()),
                (
                    "complaint",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="replies",
                        to="compliance.complaint",
                    ),
                ),
                (
                    "written_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Dispatch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("sent_at", models.DateTimeField()),
                (
                    "reply",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="dispatch",
                        to="compliance.reply",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="SpotCheck",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                ("drawn_from", models.PositiveIntegerField()),
                ("drawn_at", models.DateTimeField()),
                ("due_date", models.DateField()),
                (
                    "finding",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("sound", "Sound"),
                            ("minor", "Minor faults"),
                            ("serious", "Serious faults"),
                        ],
                        max_length=20,
                    ),
                ),
                ("notes", models.TextField(blank=True)),
                ("checked_at", models.DateTimeField(null=True)),
                (
                    "assessment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="assessments.assessment",
                    ),
                ),
                (
                    "checked_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "drawn_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "reporter",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("reporter", "assessment"), name="one_spot_check"
                    )
                ],
            },
        ),
    ]
