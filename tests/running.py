"""The `hedgegraph` command as a child process."""

import json
import os
import subprocess
import sys

COMMAND = [sys.executable, "-m", "hedgegraph_verify"]


def run(*arguments, cwd=None, **environment):
    return subprocess.run(
        [*COMMAND, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=os.environ | {"PYTHONUTF8": "1"} | environment,
        timeout=900,
    )


def audit(*arguments, **options):
    """The exit status, and the claims of the JSON report by id."""
    done = run("audit", "--json", *arguments, **options)
    assert done.stdout, done.stderr
    return done.returncode, {claim["id"]: claim for claim in json.loads(done.stdout)["claims"]}
