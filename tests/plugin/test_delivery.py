"""The wheel, the example suite, the CI workflow and the container files.

No container is built. Their commands run here instead, on loopback, against a wheel made of what the image copies.
"""

import json
import os
import shlex
import shutil
import socket
import subprocess
import sys
import time
import venv
from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml

from maplefix.client import Venue

ROOT = Path(__file__).parents[2]
COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
(JOB,) = yaml.safe_load((ROOT / "examples" / "ci" / "oms-tests.yml").read_text())["jobs"].values()
STEPS = {step.get("name"): step.get("run") for step in JOB["steps"]}
OUTSIDE = {name: value for name, value in os.environ.items() if not name.startswith(("MAPLEFIX_", "PYTHON", "PYTEST"))}


def instructions(stage, wanted):
    """The arguments of each `wanted` instruction in one stage of the Dockerfile."""
    found, current = [], None
    for word, _, rest in (line.partition(" ") for line in (ROOT / "Dockerfile").read_text().splitlines()):
        current = rest.split()[-1] if word == "FROM" else current
        if (current, word) == (stage, wanted):
            found.append(rest)
    return found


def copy_as(stage, folder):
    allowed = (ROOT / ".dockerignore").read_text().split()
    for *sources, target in map(str.split, instructions(stage, "COPY")):
        for source in sources:
            assert f"!{source}" in allowed
            if (ROOT / source).is_dir():
                shutil.copytree(ROOT / source, folder / target, ignore=shutil.ignore_patterns("__pycache__"))
            else:
                (folder / target).mkdir(exist_ok=True)
                shutil.copy(ROOT / source, folder / target)


def run(command, folder, environment=OUTSIDE):
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def vendor(tmp_path_factory):
    """A copy of the example project, and a fresh environment as the workflow's install step leaves it."""
    source, home = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("vendor")
    copy_as("build", source)
    run([sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", home, "."], source)
    project = shutil.copytree(ROOT / "examples" / "oms", home / "oms")
    venv.create(home / "env", symlinks=True)
    environment = OUTSIDE | {"PATH": f"{home / 'env' / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    # This environment's pip fills the new one, which saves giving it a pip of its own.
    pip = shlex.join([sys.executable, "-m", "pip", "--python", str(home / "env" / "bin" / "python")])
    install = (
        STEPS["Install"].replace("python -m pip", pip) + " --no-compile -c " + shlex.quote(f"{source}/constraints.txt")
    )
    run(["sh", "-c", install], project, OUTSIDE | {"MAPLEFIX_SOURCE": str(next(home.glob("*.whl")))})
    return project, environment


def test_the_example_suite_passes_with_only_the_wheel(vendor):
    project, environment = vendor

    output = run(["sh", "-c", STEPS["Test"]], project, environment | {"PYTHONPATH": str(project)})

    assert " 11 passed" in output
    assert (project / "report.xml").exists()


def test_the_wheel_takes_no_top_level_name_but_its_own(vendor, tmp_path):
    code = "from importlib.util import find_spec as find; print([*map(bool, map(find, ['gateway', 'exchange']))])"

    assert run(["python", "-c", code], tmp_path, vendor[1]).strip() == "[False, False]"


def test_containers_are_not_root_and_publish_only_on_loopback():
    venue, example = COMPOSE["services"]["venue"], COMPOSE["services"]["example"]

    for service in (venue, example):
        assert instructions(service["build"]["target"], "USER") == ["10001"]
    assert venue["ports"] == [f"127.0.0.1:{port}:{port}" for port in instructions("venue", "EXPOSE")[0].split()]
    assert venue["environment"]["MAPLEFIX_TOKEN"].startswith("${MAPLEFIX_TOKEN:?")
    assert venue["volumes"] == [f"{name}:{venue['environment']['MAPLEFIX_STATE']}" for name in COMPOSE["volumes"]]
    assert example["depends_on"] == {example["environment"]["MAPLEFIX_HOST"]: {"condition": "service_healthy"}}


@contextmanager
def serving(environment, folder):
    ready = folder / "ready.json"
    ready.unlink(missing_ok=True)
    command = [word for name in ("ENTRYPOINT", "CMD") for word in json.loads(*instructions("venue", name))]
    with subprocess.Popen(command, cwd=folder, env=environment | {"MAPLEFIX_READY_FILE": str(ready)}) as process:
        try:
            while not ready.exists():
                assert process.poll() is None
                time.sleep(0.01)
            yield {f"MAPLEFIX_{name.upper()}": str(value) for name, value in json.loads(ready.read_text()).items()}
        finally:
            process.terminate()
    assert process.returncode == 0


def test_the_containers_commands_run(vendor, tmp_path):
    here = {"HOST": "127.0.0.1", "FIX_PORT": "0", "HTTP_PORT": "0", "TOKEN": "secret", "STATE": str(tmp_path / "state")}
    here = {f"MAPLEFIX_{name}": value for name, value in here.items()}
    named = [pair.partition("=")[0] for pair in instructions("venue", "ENV")[0].split()]
    assert {*named, *COMPOSE["services"]["venue"]["environment"]} == {"PATH", *here}
    environment = vendor[1] | here | {"MAPLEFIX_CLOCK": "manual"}
    health = json.loads(instructions("venue", "HEALTHCHECK")[0].partition("CMD ")[2])
    copy_as("example", tmp_path)

    def our_trades(ports):
        trades = Venue(f"http://127.0.0.1:{ports['MAPLEFIX_HTTP_PORT']}", "secret").trades()
        return [trade for trade in trades if trade.buyer == "101"]

    with serving(environment, tmp_path) as ports:
        run(health, tmp_path, environment | ports)
        run([sys.executable, *json.loads(*instructions("example", "CMD"))[1:]], tmp_path, OUTSIDE | here | ports)
        traded = our_trades(ports)
    with serving(environment, tmp_path) as ports:
        assert len(traded) == 1 and our_trades(ports) == traded

    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        unhealthy = environment | {"MAPLEFIX_HTTP_PORT": str(deaf.getsockname()[1])}
        assert subprocess.run(health, cwd=tmp_path, env=unhealthy, capture_output=True).returncode == 1
