"""The far end of `Desk.call`."""

import pickle
import sys
from contextlib import redirect_stdout
from pkgutil import resolve_name

import django

if __name__ == "__main__":
    with redirect_stdout(sys.stderr):
        django.setup()
        function, arguments = pickle.load(sys.stdin.buffer)
        result = resolve_name(function)(*arguments)
    pickle.dump(result, sys.stdout.buffer)
