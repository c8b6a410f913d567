"""A fictional shop, with the service beside it on another origin. `make shop` starts both."""

import argparse
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from decimal import Decimal
from html import escape
from pathlib import Path
from string import Template
from typing import Annotated

import uvicorn
from fastapi import FastAPI, HTTPException
from fastapi.responses import HTMLResponse
from pydantic import BaseModel, Field

from couplings import Client, ServiceError

HERE = Path(__file__).parent


class Wish(BaseModel):
    """All that the browser is trusted with. The price in its event is only for show."""

    code: Annotated[str, Field(max_length=200)]
    quantity: Annotated[int, Field(ge=1, le=9999)]
    duty: dict[str, str | float | None] | None = None


def create_shop(service: str) -> FastAPI:
    app, client = FastAPI(openapi_url=None), Client(service)
    # A real shop keeps these for each customer.
    cart: list[dict[str, str | int]] = []
    quotes: list[Wish] = []

    @app.get("/", response_class=HTMLResponse)
    def page() -> str:
        return Template((HERE / "index.html").read_text(encoding="utf-8")).substitute(service=escape(service))

    @app.get("/cart")
    def contents() -> dict[str, object]:
        total = sum((Decimal(line["amount"]) for line in cart), Decimal("0.00"))
        return {"lines": cart, "total": str(total), "quotes": quotes}

    @app.post("/cart")
    def add(wish: Wish) -> dict[str, object]:
        try:
            result = client.validate(wish.code, duty=wish.duty)
        except ServiceError as error:
            raise HTTPException(422 if error.status == 422 else 503, error.detail) from None
        sale = result.get("sale")
        if not result["orderable"] or not sale or sale["price"] is None:
            reasons = [finding["message"] for finding in result["findings"]]
            raise HTTPException(422, " ".join(reasons) or "We have no price for this coupling.")
        amount = Decimal(sale["price"]) * wish.quantity
        cart.append({"code": result["order_code"] or "", "quantity": wish.quantity, "amount": str(amount)})
        return contents()

    @app.post("/quotes")
    def ask(wish: Wish) -> dict[str, object]:
        quotes.append(wish)
        return contents()

    return app


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8001)
    parser.add_argument("--service-port", type=int, default=8000)
    ports = parser.parse_args()
    origins = f"http://127.0.0.1:{ports.port},http://localhost:{ports.port}"
    command = [sys.executable, "-m", "couplings", "serve", "--port", str(ports.service_port)]
    settings = {"COUPLINGS_ARTICLES": str(HERE / "articles.csv"), "COUPLINGS_EMBED_ORIGINS": origins}
    with subprocess.Popen(command, env=os.environ | settings) as service:  # noqa: S603
        # uvicorn raises its signal again when it has stopped, and the service must be ended first.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        try:
            with suppress(KeyboardInterrupt):
                _wait_for(service, url := f"http://127.0.0.1:{ports.service_port}")
                print(f"The shop is at http://127.0.0.1:{ports.port}/", flush=True)
                uvicorn.run(create_shop(url), port=ports.port, log_level="warning")
        finally:
            service.terminate()


def _wait_for(service: "subprocess.Popen[bytes]", url: str) -> None:
    with Client(url) as client:
        while service.poll() is None:
            with suppress(ServiceError):
                client.families()
                return
            time.sleep(0.2)
    raise SystemExit("The service did not start.")


if __name__ == "__main__":
    main()
