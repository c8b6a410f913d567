"""The `sale` of a result."""

from typing_extensions import TypedDict


class SaleItem(TypedDict):
    """`article` is null where the shop does not list the item. `price` is that of one."""

    name: str
    quantity: int
    article: str | None
    price: str | None
    stock: int | None
    lead_days: int | None


class Sale(TypedDict):
    """For one coupling or part. A figure that the list does not settle is null."""

    price: str | None
    """An exact decimal, such as "206.40"."""
    currency: str
    available: int | None
    """How many the stock builds."""
    lead_days: int | None
    """The longest of its items."""
    listed: bool
    items: list[SaleItem]
    unpriced: list[str]
    """The names of the items that have no price."""
