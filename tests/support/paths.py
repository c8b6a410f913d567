import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests" / "data"
TOY = ROOT / "examples" / "toy-family"


def program(*names):
    """The path of a system program. Without it the test is skipped, but CI may skip nothing."""
    search = f"{os.environ['PATH']}{os.pathsep}/usr/sbin"
    if found := next(filter(None, (shutil.which(name, path=search) for name in names)), None):
        return found
    if os.environ.get("CI"):
        pytest.fail(f"{names[0]} is not installed; .ci/run installs it")
    pytest.skip(f"{names[0]} is not installed")


def edit(path, old, new):
    """Replace the first `old`, and return its line."""
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    return text[: text.index(old)].count("\n") + 1


def copy_family(name, target):
    shutil.copytree(ROOT / "catalogue" / name, target / "catalogue" / name)
    for part in (f"rules/{name}.yaml", f"rules/compiled/{name}.json", f"rules/examples/{name}.yaml"):
        (target / part).parent.mkdir(exist_ok=True)
        shutil.copy(ROOT / part, target / part)
    return target


def node_tool(name):
    """`make test` installs them, where there is npm."""
    program("npm")
    return ROOT / "node_modules" / ".bin" / name
