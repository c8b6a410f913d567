"""An ERP hook that holds back an order. Run it with the service's URL and an order file."""

import asyncio
import sys
from pathlib import Path

from couplings import AsyncClient, ServiceError


async def decide(url: str, order: bytes) -> tuple[bool, list[str]]:
    """Whether the order may go on, and if not, why. An order that could not be checked is held too."""
    try:
        async with AsyncClient(url) as client:
            answer = await client.validate_order(order)
    except ServiceError as error:
        return False, [f"Not checked: {error.detail}"]
    reasons = [finding["message"] for finding in answer["findings"] if finding["rule"] != "lines-held"]
    reasons += [
        f"Line {line['line']}: " + " ".join(finding["message"] for finding in line["findings"])
        for line in answer["lines"]
        if line["findings"] and not line["orderable"]
    ]
    return answer["orderable"], reasons


if __name__ == "__main__":
    is_orderable, reasons = asyncio.run(decide(sys.argv[1], Path(sys.argv[2]).read_bytes()))
    print("RELEASE" if is_orderable else "\n".join(["HOLD", *reasons]))
    sys.exit(0 if is_orderable else 1)
