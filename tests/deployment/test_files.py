"""What the image's and the stack's files must keep to. test_machines.py runs them."""

import re
import tomllib

import yaml

from tests.deployment.compose import config
from tests.shared import ROOT

COMPOSE = (ROOT / "docker-compose.yml").read_text()


def test_the_image_is_sent_all_that_the_wheel_needs_and_nothing_else():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    needed = {*wheel["packages"], *wheel["force-include"], project["project"]["readme"]}
    rules = re.findall(r"^[^#\n].*", (ROOT / ".dockerignore").read_text(), re.MULTILINE)
    assert rules[0] == "*"
    sent = {rule[1:] for rule in rules if rule.startswith("!")}
    assert sent == needed | {"LICENSE", "pyproject.toml", "requirements.txt"}


def test_nothing_runs_as_root_or_without_a_health_check():
    [user] = re.findall(r"^USER (.*)", (ROOT / "Dockerfile").read_text(), re.MULTILINE)
    for name, service in yaml.safe_load(COMPOSE)["services"].items():
        runs_as = service.get("user", user if service["image"] == "closemark" else "root")
        assert runs_as.partition(":")[0] not in ("root", "0"), name
        assert "healthcheck" in service or name == "init"


def test_no_secret_has_a_default():
    uses = set(re.findall(r"\$\{(\w+)(..)", COMPOSE))
    assert {name for name, form in uses if form != ":?"} == {"CLOSEMARK_PROXIES"}
    assert {"CLOSEMARK_SECRET_KEY", "CLOSEMARK_SIGNING_KEY", "POSTGRES_PASSWORD"} < set(dict(uses))


def test_every_setting_reaches_the_containers_from_the_environment_alone(tmp_path):
    manual = (ROOT / "docs/operating.md").read_text()
    documented = set(re.findall(r"^\| `([A-Z_]+)`", manual, re.MULTILINE))
    names = documented - {"CLOSEMARK_HOME", "DATABASE_URL", "REDIS_URL"}  # the stack's own
    given = {name: name.lower() for name in names}
    resolved = config(tmp_path, None, POSTGRES_PASSWORD="one", REDIS_PASSWORD="two", **given)
    assert resolved.returncode == 0, resolved.stderr
    received = yaml.safe_load(resolved.stdout)["services"]["web"]["environment"]
    assert "SMTP_URL" in given
    assert given.items() <= received.items()
