from tests.faults import steps


def test_mail_waits_for_its_server_and_the_issue_does_not(rig):
    rig.mail_up.close()
    site, worker = rig.site_and_worker()
    rig.call(steps.remind_compliance)
    assert site.publish().status == 302
    worker.expect("mail is waiting. The mail server cannot be used")
    worker.expect(r"reminders.email \d+ failed")
    assert site.prices() == ["9.550"]
    with rig.mail.up():
        rig.goes_out_once()
    assert len(rig.mail.to("compliance@example.org")) == 1
