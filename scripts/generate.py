"""Writes the files that are made from the code: the OpenAPI document and the JSON Schemas."""

import json
from pathlib import Path
from typing import Any

from couplings.api.app import openapi_document
from couplings.authoring.starter import json_schemas

ROOT = Path(__file__).parent.parent


def generated_files() -> dict[Path, str]:
    documents: dict[str, Any] = {f"rules/schema/{name}": schema for name, schema in json_schemas().items()}
    documents["openapi/openapi.json"] = openapi_document()
    return {
        ROOT / name: json.dumps(content, indent=1, ensure_ascii=False) + "\n"
        for name, content in documents.items()
    }


if __name__ == "__main__":
    for path, text in generated_files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
