"""The baseline for HTTP: bare FastAPI routes that send the body back."""

from typing import Any

from fastapi import FastAPI, Request, Response

app = FastAPI()


@app.post("/echo")
async def echo(body: dict[str, Any]) -> dict[str, Any]:
    return body


@app.post("/bytes")
async def echo_bytes(request: Request) -> Response:
    """The floor of what FastAPI costs: the JSON is not even parsed."""
    return Response(await request.body(), media_type="application/json")
