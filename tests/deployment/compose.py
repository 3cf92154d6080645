"""Runs the services of docker-compose.yml as processes, each with a home of its own.

Commands, health checks and environments are as `docker-compose config` resolves them. Only
addresses change, and the PostgreSQL server is the tests' own.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import yaml

from tests.processes import PATIENCE_SECONDS, Process, free_port, wait_for
from tests.shared import ROOT, unavailable

PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def config(folder, env_file, **variables):
    if not shutil.which("docker-compose"):
        unavailable("docker-compose")
    shutil.copy(ROOT / "docker-compose.yml", folder)
    if env_file:
        (folder / ".env").write_text(env_file)
    return subprocess.run(
        ["docker-compose", "config"],
        cwd=folder,
        env={"PATH": os.environ["PATH"], "HOME": str(folder)} | variables,
        capture_output=True,
        text=True,
        timeout=PATIENCE_SECONDS,
    )


class Stack:
    def __init__(self, desk, env_file):
        """`desk` gives the folder, the database and the cleaning up."""
        for program in ("redis-server", "redis-cli", "pg_isready"):
            if not shutil.which(program):
                unavailable(program)
        resolved = config(desk.folder, env_file)
        assert resolved.returncode == 0, resolved.stderr
        self.services = yaml.safe_load(resolved.stdout)["services"]
        self.desk, self.redis_port = desk, free_port()
        self.containers = []

    def container(self, service):
        self.containers.append(Container(self, service, f"{service}-{len(self.containers)}"))
        return self.containers[-1]


class Container:
    def __init__(self, stack, name, folder):
        self.name, self.service, self.clean_up = name, stack.services[name], stack.desk.clean_up
        self.home = stack.desk.folder / folder
        self.home.mkdir()
        database = stack.desk.environment["DATABASE_URL"]
        self.addresses = {port: str(free_port()) for port in ("8000", "2121", "2222")} | {
            "0.0.0.0": "127.0.0.1",
            "6379": str(stack.redis_port),
            "5432": str(urlsplit(database).port or 5432),
        }
        self.environment = {"PATH": PATH, "PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": "1"}
        given = {name: each for name, each in self.service["environment"].items() if each}
        self.environment |= {"CLOSEMARK_HOME": str(self.home)} | given
        if url := self.environment.get("REDIS_URL"):
            here = re.sub(r"@redis:6379/", f"@127.0.0.1:{stack.redis_port}/", url)
            self.environment |= {"REDIS_URL": here, "DATABASE_URL": database}

    def start(self, *more, **variables):
        command = [*self._here(self.service["command"]), *more]
        self.process = Process(command, self.home / "log", self.environment | variables)
        self.clean_up.callback(self.process.stop)
        return self

    def wait(self):
        """Its exit status."""
        return self.process.popen.wait(PATIENCE_SECONDS)

    def run(self, *command):
        """As `docker compose exec` does."""
        return subprocess.run(
            command,
            cwd=self.home,
            env=self.environment,
            capture_output=True,
            text=True,
            timeout=PATIENCE_SECONDS,
        )

    def is_healthy(self):
        kind, *check = self.service["healthcheck"]["test"]
        assert kind == "CMD"
        return self.run(*self._here(check)).returncode == 0

    def await_health(self):
        wait_for(self.is_healthy, f"{self.name} to be healthy")

    def _here(self, words):
        return [self.addresses.get(word, word) for word in words]
