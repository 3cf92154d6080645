from reminders.services import dismiss, remind, settle_others
from tests.compliance.cases import NOW, waiting


def test_a_dismissed_reminder_stays_quiet_until_its_cause_recurs(reporter, editor):
    def say():
        remind([reporter, editor], now=NOW, key="gap:a", text="A gap", path="/")

    say()
    dismiss(actor=editor, now=NOW, reminder_id=reporter.reminders.get().pk)
    assert waiting(reporter) == ["A gap"]
    dismiss(actor=reporter, now=NOW, reminder_id=reporter.reminders.get().pk)
    say()
    settle_others(now=NOW, prefix="other:", standing=[])
    settle_others(now=NOW, prefix="gap:", standing=[("gap:a", editor.pk)])
    assert (waiting(reporter), waiting(editor)) == ([], ["A gap"])
    say()
    assert waiting(reporter) == waiting(editor) == ["A gap"]
