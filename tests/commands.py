import io
import json

from django.core.management import call_command


def run(*arguments):
    """What a command prints."""
    output = io.StringIO()
    call_command(*map(str, arguments), stdout=output)
    return output.getvalue()


def run_json(*arguments):
    return json.loads(run(*arguments, "--json"))
