from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="BatchCopy",
            fields=[
                ("sequence", models.BigIntegerField(primary_key=True, serialize=False)),
                ("lines", models.BinaryField()),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Checkpoint",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("size", models.BigIntegerField(unique=True)),
                ("note", models.TextField()),
                ("signed_at", models.DateTimeField()),
                ("peaks", models.BinaryField()),
                ("marks", models.BinaryField()),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="SecretKeyMark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("digest", models.CharField(max_length=64)),
            ],
        ),
        migrations.CreateModel(
            name="SigningKey",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("public_key", models.TextField()),
                ("handover", models.TextField(blank=True)),
                ("adopted_at", models.DateTimeField()),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Entry",
            fields=[
                ("sequence", models.BigIntegerField(primary_key=True, serialize=False)),
                ("body", models.TextField()),
                ("leaf", models.CharField(max_length=64)),
                ("at", models.DateTimeField(db_index=True)),
                ("actor", models.CharField(max_length=150)),
                ("action", models.CharField(max_length=100)),
                ("record_type", models.CharField(max_length=100)),
                ("record_id", models.CharField(max_length=100)),
                ("series", models.CharField(max_length=100)),
                ("date", models.DateField(null=True)),
            ],
            options={
                "verbose_name": "ledger entry",
                "indexes": [
                    models.Index(
                        fields=["record_type", "record_id"], name="audit_entry_record__f9f384_idx"
                    ),
                    models.Index(fields=["actor", "sequence"], name="audit_entry_actor_984091_idx"),
                    models.Index(
                        fields=["action", "sequence"], name="audit_entry_action_01760f_idx"
                    ),
                    models.Index(
                        fields=["series", "sequence"], name="audit_entry_series_6b72ff_idx"
                    ),
                    models.Index(fields=["date", "sequence"], name="audit_entry_date_5448dc_idx"),
                ],
            },
        ),
    ]
