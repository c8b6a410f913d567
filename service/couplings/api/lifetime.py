"""Ends a child process with its parent, however that ends."""

import multiprocessing
import os
import signal
import sys
from threading import Thread


def end_with_parent(how: signal.Signals) -> None:
    parent = multiprocessing.parent_process()
    if parent is None:
        return
    if sys.platform == "linux":
        import fcntl  # noqa: PLC0415

        # The kernel sends it when the parent's pipe closes, even while a library holds the interpreter.
        fcntl.fcntl(parent.sentinel, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(parent.sentinel, fcntl.F_SETSIG, how)
        fcntl.fcntl(parent.sentinel, fcntl.F_SETFL, os.O_ASYNC)
        if not parent.is_alive():
            os.kill(os.getpid(), how)
    else:

        def watch() -> None:
            parent.join()
            os.kill(os.getpid(), how)

        Thread(target=watch, daemon=True).start()
