"""The wheel holds all that the command needs, outside the checkout."""

import subprocess
import sys
import zipfile
from pathlib import Path

from running import run


def test_the_audit_runs_from_the_wheel(tmp_path):
    root, site = Path(__file__).parents[1], tmp_path / "site"
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=root,
        check=True,
        capture_output=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    sources = {
        path.relative_to(root / top)
        for top in ("reference", "verify")
        for path in (root / top).rglob("*.*")
        if "__pycache__" not in path.parts
    }
    assert [path for path in sources if not (site / path).exists()] == []
    assert {path.name for path in site.iterdir() if path.suffix != ".dist-info"} == {
        "hedgegraph",
        "hedgegraph_verify",
    }
    done = run(
        "audit",
        "lemma-3.1",
        "--depth",
        "quick",
        "--jobs",
        2,
        "--html",
        "page.html",
        cwd=tmp_path,
        PYTHONPATH=str(site),
    )
    assert done.returncode == 0, done.stderr
