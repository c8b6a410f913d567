"""`couplings check`."""

from collections.abc import Iterable
from typing import Annotated

import typer

from couplings.answers.shapes import Finding
from couplings.answers.validation.shapes import Result
from couplings.cli.common import (
    ArticlesOption,
    CatalogueOption,
    CurrencyOption,
    JsonOption,
    LanguageChoice,
    LanguageOption,
    finish,
    plain,
    print_json,
    sale_text,
)
from couplings.configurator import Configurator
from couplings.shop.article_file import DEFAULT_CURRENCY


def check(
    code: Annotated[list[str], typer.Argument(metavar="CODE", help="A designation or an order code.")],
    *,
    as_json: JsonOption = False,
    language: LanguageOption = LanguageChoice.en,
    catalogue: CatalogueOption = None,
    articles: ArticlesOption = None,
    currency: CurrencyOption = DEFAULT_CURRENCY,
) -> None:
    """Say whether a code can be ordered, and if not, why and what would do."""
    text = " ".join(code).encode(errors="replace").decode()
    result = Configurator(catalogue, articles=articles, currency=currency).validate(
        {"code": text}, language.value
    )
    if as_json:
        print_json(result)
    else:
        _print_result(result)
    finish(good=result["orderable"])


def print_findings(findings: Iterable[Finding]) -> None:
    for finding in findings:
        where = ", ".join(filter(None, [finding["rule"], finding["source"]]))
        print(plain(f"  {finding['severity']}: {finding['message']} [{where}]"))


def _print_result(result: Result) -> None:
    state = "orderable" if result["orderable"] else "not orderable"
    print(f"{result['verdict']}, {state}: {result['order_code'] or result['designation'] or ''}".rstrip(": "))
    chosen = (f"{name} {value}" for name, value in result["choices"].items() if value != "none")
    if result["choices"]:
        print(plain(f"  choices: {', '.join(chosen)}"))
    if result["missing"]:
        print(f"  missing: {', '.join(result['missing'])}")
    if sale := result.get("sale"):
        print(plain(f"  sale: {sale_text(sale)}"))
        for item in sale["items"]:
            print(plain(f"    {item['quantity']} × {item['name']}: {item['article'] or 'not listed'}"))
    print_findings(result["findings"])
    for repair in result["repairs"]:
        changes = ", ".join(
            f"drop {name}" if value is None else f"{name} {value}"
            for name, value in repair["changes"].items()
        )
        code = repair["order_code"] or repair["designation"] or "…"
        print(f"  instead: {code} ({changes}; {repair['verdict']})")
