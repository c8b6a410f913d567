import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from scripts.generate import generated_files
from tests.support.paths import ROOT, node_tool


def test_the_generated_files_have_not_drifted():
    stale = [path.name for path, text in generated_files().items() if path.read_text("utf-8") != text]
    assert not stale, "run `make generate`"


def test_the_examples_in_the_contract_are_accepted(http):
    contract = http.get("/openapi.json").json()
    posts = {path: methods["post"] for path, methods in contract["paths"].items() if "post" in methods}
    assert len(posts) == 9
    for path, operation in posts.items():
        name = operation["requestBody"]["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
        for example in contract["components"]["schemas"][name]["examples"]:
            assert http.post(path, json=example).status_code == 200, path


def test_schemathesis_finds_no_failure_and_no_answer_outside_the_schema(server, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    command = [
        Path(sys.executable).with_name("schemathesis"),
        "run",
        ROOT / "openapi" / "openapi.json",
        "--url",
        server.url,
    ]
    options = [
        "--checks",
        checks,
        "--seed",
        "1",
        "--max-examples",
        "20",
        "--phases",
        "examples,fuzzing",
        "--generation-database",
        "none",
    ]
    done = subprocess.run([*command, *options], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout


def run(*command, cwd=ROOT):
    quiet = os.environ | {"REDOCLY_TELEMETRY": "off", "REDOCLY_SUPPRESS_UPDATE_NOTICE": "true"}
    done = subprocess.run(command, cwd=cwd, env=quiet, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_contract_passes_a_strict_lint():
    run(node_tool("redocly"), "lint", "--config", "openapi/redocly.yaml", "openapi/openapi.json")


def test_a_generated_typescript_client_compiles_strictly_and_works(server, tmp_path):
    run(
        node_tool("openapi-typescript"),
        ROOT / "openapi/openapi.json",
        "--output",
        "couplings.d.mts",
        cwd=tmp_path,
    )
    (tmp_path / "node_modules").symlink_to(ROOT / "node_modules")
    shutil.copy(ROOT / "examples" / "shop_frontend.mts", tmp_path)
    run(
        node_tool("tsc"),
        "--strict",
        "--module",
        "nodenext",
        "--target",
        "es2022",
        "shop_frontend.mts",
        cwd=tmp_path,
    )
    script = f"import('./shop_frontend.mjs').then(m => m.walkThrough('{server.url}'))"
    script += ".then(JSON.stringify).then(console.log)"
    outcome = json.loads(run("node", "--eval", script, cwd=tmp_path))
    assert (outcome["statuses"], outcome["orderable"]) == ([200] * 6, True)
    assert outcome["code"].endswith("DA48 DB42")
