"""Create a Tryton database called `demo` to try enter_order.py on. It runs only in Tryton's environment.

    export TRYTOND_DATABASE__PATH=$(mktemp -d) TRYTON_PASSWORD=...
    .venv-tryton/bin/python examples/tryton/create_database.py
    TRYTOND_WEB__LISTEN=127.0.0.1:8002 .venv-tryton/bin/trytond

The user is `admin`. The password needs at least eight characters.
"""

import os
import sys
from pathlib import Path
from subprocess import run

from proteus import Model, config  # type: ignore[import-not-found]

# One code is an article of examples/shop/articles.csv, and the other is an order code.
PRODUCTS = {"0007012": "Rubber tyre MCR 60", "MCR 60 FF DA38 DB28": "Tyre coupling MCR 60"}


def create(model: str, **values: object) -> object:
    record = Model.get(model)(**values)
    record.save()
    return record


def main() -> None:
    Path(os.environ["TRYTOND_DATABASE__PATH"], "demo.sqlite").touch(exist_ok=False)
    admin = Path(sys.executable).with_name("trytond-admin")
    run(  # noqa: S603
        [admin, "-d", "demo", "--email=admin@example.com", "--update=sale", "--activate-dependencies"],
        env=os.environ | {"TRYTONPASSFILE": "/dev/stdin"},
        input=os.environ["TRYTON_PASSWORD"].encode(),
        check=True,
    )
    config.set_trytond("sqlite:///demo")

    euro = create("currency.currency", code="EUR", name="Euro", symbol="€")
    create("currency.currency", code="GBP", name="Pound sterling", symbol="£")
    create("country.country", code="DE", name="Germany")
    create("country.country", code="GB", name="United Kingdom")
    seller = create("party.party", name="Ruhrtal Antriebstechnik GmbH")
    company = create("company.company", party=seller, currency=euro)
    (user,) = Model.get("res.user").find([("login", "=", "admin")])
    user.companies.append(company)
    user.company = company
    user.save()

    (piece,) = Model.get("product.uom").find([("symbol", "=", "u")])
    for code, name in PRODUCTS.items():
        create("product.template", code=code, name=name, default_uom=piece, salable=True)


if __name__ == "__main__":
    main()
