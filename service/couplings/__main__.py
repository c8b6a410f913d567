"""The entry point of the command line."""

import gc

_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000


def main() -> None:
    # Starting up makes many lasting objects and little garbage, so collecting often only costs time.
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    from couplings.cli.main import run  # noqa: PLC0415

    run()


if __name__ == "__main__":
    main()
