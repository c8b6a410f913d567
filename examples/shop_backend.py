"""A shop's backend: from a drive to an order code. Run it with the service's URL."""

import sys

from couplings import Client

DUTY: dict[str, str | float] = {
    "power_kw": 60,
    "speed_rpm": 1485,
    "driver": "electric",
    "load": "medium",
    "starts_per_hour": 60,
}
CUSTOMERS_SHAFTS: dict[str, str | float | None] = {"bore_a": 75, "bore_b": 60}


def order_code(client: Client, family: str) -> str | None:
    """Takes the first valid value of each open option, where a shop would ask its customer."""
    choices = dict(CUSTOMERS_SHAFTS)
    while (answer := client.configure(family=family, choices=choices, duty=DUTY))["verdict"] == "valid":
        if answer["orderable"]:
            return answer["order_code"]
        option = answer["missing"][0]
        choices[option] = next(
            value["value"] for value in answer["options"][option]["values"] if value["status"] == "valid"
        )
    return None


if __name__ == "__main__":
    with Client(sys.argv[1]) as service:
        print(order_code(service, "MCR"))
