"""The product's own settings, with a home, a database and a broker that only the tests use."""

import atexit
import gc
import os
import shutil
import tempfile

gc.set_threshold(50_000, 20, 20)  # as the command line does
# A developer's own desk is never touched: the tests' servers have variables of their own.
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")
for name in list(os.environ):
    if name.startswith(("CLOSEMARK_", "REDIS_URL", "SMTP_URL")) and name != "CLOSEMARK_SHARED":
        del os.environ[name]
os.environ["CLOSEMARK_HOME"] = tempfile.mkdtemp(prefix="closemark-tests-")
atexit.register(shutil.rmtree, os.environ["CLOSEMARK_HOME"], ignore_errors=True)

from closemark.settings import *  # noqa: E402, F403
from closemark.settings import DATABASES, HOME  # noqa: E402

_database = DATABASES["default"]
_database["CONN_MAX_AGE"] = 0
if _database["ENGINE"].endswith("sqlite3"):
    _database["TEST"] = {"NAME": str(HOME / "test.sqlite3")}  # a file, which threads can share
    _database["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
else:
    _database["TEST"] = {"NAME": f"closemark_test_{os.getpid()}"}
    _database["OPTIONS"]["options"] = "-c synchronous_commit=off"
_database["TEST"]["MIGRATE"] = False  # test_schema.py runs the migrations

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
