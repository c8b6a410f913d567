"""An ERP hook that holds back an order. Run it with the service's URL and an order file."""

import asyncio
import sys
from pathlib import Path

from couplings import AsyncClient, ServiceError


async def reasons_to_hold(url: str, order: bytes) -> list[str]:
    """Empty if the order may go on. An order that could not be checked is held too."""
    try:
        async with AsyncClient(url) as client:
            answer = await client.validate_order(order)
    except ServiceError as error:
        return [f"Not checked: {error.detail}"]
    return [
        f"Line {line['line']}: "
        + (" ".join(finding["message"] for finding in line["findings"]) or f"name {line['missing']}")
        for line in answer["lines"]
        if line["kind"] != "other" and not line["orderable"]
    ]


if __name__ == "__main__":
    reasons = asyncio.run(reasons_to_hold(sys.argv[1], Path(sys.argv[2]).read_bytes()))
    print("\n".join(["HOLD", *reasons]) if reasons else "RELEASE")
    sys.exit(1 if reasons else 0)
