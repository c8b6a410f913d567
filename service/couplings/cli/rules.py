"""`couplings rules`."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from couplings.answers.configuration.choices import count
from couplings.authoring import building, examples, starter
from couplings.authoring import diff as differences
from couplings.authoring import lint as linting
from couplings.cli.common import (
    CatalogueOption,
    ColumnsOption,
    JsonOption,
    finish,
    plain,
    print_json,
    print_table,
    read_file,
)
from couplings.compiler import storage
from couplings.definition.folder import Folder
from couplings.errors import Fault

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Tools for those who write rules.")


def _print_faults(faults: Sequence[Fault]) -> None:
    for fault in faults:
        print(plain(fault))


@app.command("compile")
def compile_rules(
    *,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; fail if a compiled file is stale.")
    ] = False,
    as_json: JsonOption = False,
    catalogue: CatalogueOption = None,
) -> None:
    """Evaluate the rules, and write rules/compiled/. After a failure nothing is written."""
    compiled = building.compile_folder(Folder.at(catalogue))
    stale = list(building.stale_files(compiled))
    for path in () if check else stale:
        storage.write(path, compiled[path][1])
    states = {path: ("stale" if check else "written") if path in stale else "up to date" for path in compiled}
    rows = [
        {
            "family": product.family.id,
            **count(product.model, product.model.unrestricted, {}),
            "state": states[path],
        }
        for path, (product, _) in compiled.items()
    ]
    if as_json:
        print_json({"families": rows})
    else:
        print_table(["Family", "Valid", "On request", "Compiled file"], (list(row.values()) for row in rows))
    finish(good=not (check and stale))


@app.command()
def lint(*, as_json: JsonOption = False, catalogue: CatalogueOption = None) -> None:
    """Report every mistake in the files, each with file and line."""
    faults = linting.lint(Folder.at(catalogue))
    if as_json:
        print_json({"faults": faults})
    else:
        _print_faults(faults)
        print(f"Faults: {len(faults)}." if faults else "No faults.")
    finish(good=not faults)


@app.command("test")
def run_examples(*, as_json: JsonOption = False, catalogue: CatalogueOption = None) -> None:
    """Run rules/examples/, and report the rules that no example fires."""
    folder = Folder.at(catalogue)
    report = examples.run_examples(folder, building.current_catalogue(folder))
    if as_json:
        print_json(report)
    else:
        _print_faults(report.failures)
        for rule in report.unfired:
            print(f"No example fires {rule}.")
        failed = len({(fault.file, fault.line) for fault in report.failures})
        print(f"Examples: {report.passed} pass, {failed} fail. Rules without one: {len(report.unfired)}.")
    finish(good=not report.failures and not report.unfired)


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD")],
    new: Annotated[Path, typer.Argument(metavar="NEW")],
    *,
    order: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also list this order's lines that NEW breaks.")
    ] = None,
    columns: ColumnsOption = None,
    as_json: JsonOption = False,
) -> None:
    """Say what changes for customers between two folders. The status is 0 if nothing does."""
    before, after = (building.current_catalogue(Folder.at(root)) for root in (old, new))
    changes = differences.changes(before, after)
    broken = list(differences.broken_lines(before, after, read_file(order), columns)) if order else []
    if as_json:
        print_json({"changes": list(map(asdict, changes)), "broken_lines": broken})
        finish(good=not changes and not broken)
    if changes:
        print_table(
            ["Family", "Change", "Variants", "Example"],
            ([c.family, c.what, c.variants or None, c.example] for c in changes),
        )
    else:
        print("The edit changes nothing for customers.")
    if order:
        print(f"\nOrder lines that break: {len(broken)}.")
    if broken:
        print_table(["Line", "Text", "Was", "Now", "Reason"], (list(line.values()) for line in broken))
    finish(good=not changes and not broken)


@app.command()
def init(directory: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Copy the shipped data into DIR, as a start."""
    starter.copy_shipped(directory)
    print(plain(f"Copied. Edit the files, then run: couplings rules lint --catalogue {directory}"))
