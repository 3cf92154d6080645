"""Imports the product once, then forks each of a test's processes, which makes them cheap.

It reads pickled orders on standard input, and answers on standard output.
"""

import gc
import os
import pickle
import sys
import threading
from contextvars import Context
from importlib import import_module

import django

# What every process would otherwise import for itself.
PRELOADED = (
    "celery.app.amqp",
    "celery.app.trace",
    "celery.apps.worker",
    "celery.concurrency.thread",
    "celery.events.state",
    "celery.fixups.django",
    "celery.worker.autoscale",
    "celery.worker.components",
    "celery.worker.consumer",
    "celery.worker.strategy",
    "closemark.cli",
    "closemark.serving",
    "closemark.urls",
    "django.core.mail.backends.smtp",
    "kombu.transport.memory",
    "kombu.transport.redis",
    "publishing.tasks",
    "pytest",
    "tests.faults.steps",
    "typst",
    "xlsxwriter",
)


def here(function):
    """Whatever it caches, every later process inherits. It must start no thread."""
    from django.db import connections

    result = Context().run(function)
    connections.close_all()
    gc.freeze()
    return result


def fork(log, changes, function):
    if pid := os.fork():
        return pid
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    for stream in (1, 2):
        os.dup2(os.open(log, os.O_WRONLY | os.O_APPEND), stream)
    for change in changes:
        change()
    log.with_suffix(".result").write_bytes(pickle.dumps(function()))
    if threading.active_count() == 1:
        os._exit(0)  # sooner than tidying up every module
    sys.exit()


def reap(pid):
    """Its exit status, or None while it runs."""
    ended, status = os.waitpid(pid, os.WNOHANG)
    return os.waitstatus_to_exitcode(status) if ended else None


def main():
    answers = os.fdopen(os.dup(1), "wb", buffering=0)
    os.dup2(2, 1)
    gc.set_threshold(50_000, 20, 20)
    os.environ["DJANGO_SETTINGS_MODULE"] = "closemark.settings"
    django.setup()
    for name in PRELOADED:
        import_module(name)
    while sys.stdin.buffer.peek():
        order = pickle.load(sys.stdin.buffer)
        answers.write(pickle.dumps(order()))
    os._exit(0)


if __name__ == "__main__":
    main()
