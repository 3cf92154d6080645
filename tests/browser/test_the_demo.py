"""What `closemark demo` did when it built the desk that the other tests sign in to."""

import re


def test_the_demo_prints_its_address_and_passwords_and_serves(shared_demo):
    built = shared_demo.built()
    assert re.search(r"^Open http://127\.0\.0\.1:\d+/ and sign in", built["printed"], re.MULTILINE)
    roles = {"reporter", "editor", "compliance", "submitter", "subscriber", "admin"}
    assert roles <= set(built["passwords"])
    assert "Sign in" in built["first page"]
    assert "invented desk" in built["first page"]
    assert built["exit status"] == 0
