"""Orders under ordinary mishaps: clients that go, processes that die, bursts, and caps."""

import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from couplings import limits
from tests.support.messages import mail
from tests.support.order_files import FILES, HEADER, LINES, long_order, ods, xlsx
from tests.support.paths import copy_family, edit
from tests.support.printed_orders import typed_order
from tests.support.processes import (
    answer_on,
    children,
    connect,
    cpu_seconds,
    is_open,
    is_running,
    post,
    serving,
    wait_for,
)
from tests.support.samples import CODE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these look at processes in /proc")
ORDERS = "/v1/orders/validate"
ENDLESS = long_order(limits.ORDER_LINES)


def checks_a_workbook(server):
    return server.http.post(ORDERS, content=FILES["XLSX"]).json()["summary"]["lines"] == len(LINES)


def at_work(server, order, worker=None):
    """A connection whose order has reached a warm process, and that process."""
    assert checks_a_workbook(server)
    [process] = children(worker or server.process.pid)
    idle = cpu_seconds(process)
    connection = connect(server.port, post(ORDERS, order))
    wait_for(lambda: cpu_seconds(process) > idle + 0.1)
    return connection, process


def logged(server, **fields):
    return [entry for entry in server.entries() if entry.items() >= fields.items()]


def test_work_stops_when_its_client_hangs_up():
    with serving(max_orders=1) as server:
        connection, process = at_work(server, ENDLESS)
        connect(server.port, post(ORDERS, ENDLESS)).close()
        connection.close()
        wait_for(lambda: not is_running(process) and len(logged(server, status=499)) == 2, 10)
        assert checks_a_workbook(server)
        assert logged(server, level="error") == []


def test_uploads_that_stall_take_no_slot():
    order = long_order(1000)
    with serving(max_orders=1, queue_seconds=0.1) as server, ExitStack() as stack:
        stalled = [stack.enter_context(connect(server.port, post(ORDERS, order)[:-1])) for _ in range(3)]
        assert checks_a_workbook(server)
        stalled[0].sendall(order[-1:])
        assert answer_on(stalled[0]).json()["summary"]["lines"] == 1000


def test_a_burst_of_workbooks_at_a_cold_start_queues():
    book = xlsx([HEADER, *[(10, 1, CODE, 2)] * 50])
    with serving() as server, ExitStack() as stack:
        connections = [stack.enter_context(connect(server.port, post(ORDERS, book))) for _ in range(100)]
        assert [answer_on(connection).status_code for connection in connections] == [200] * 100
        assert len(children(server.process.pid)) == 2


def test_an_order_waits_only_so_long_and_small_ones_pass_it():
    with serving(max_orders=1, queue_seconds=0.2) as server:
        connection, _ = at_work(server, ENDLESS)
        with connection:
            busy = server.http.post(ORDERS, content=FILES["XLSX"])
            assert (busy.json()["status"], busy.headers["retry-after"]) == (503, "5")
            assert server.http.post(ORDERS, content=CODE).json()["orderable"]


def test_large_uploads_fill_only_their_share_of_the_memory():
    nearly_whole = post(ORDERS, b"x" * 20 * limits.MEGABYTE)[:-1]
    with serving() as server:
        with ExitStack() as stack:
            for _ in range(limits.QUEUED_BYTES // len(nearly_whole)):
                stack.enter_context(connect(server.port, nearly_whole))
            wait_for(lambda: len(logged(server, status=503)) == 2)
            assert checks_a_workbook(server)
        wait_for(lambda: len(logged(server, status=499)) == 4)
        assert server.http.post(ORDERS, content=b" " * 20 * limits.MEGABYTE).status_code == 422


def test_an_order_whose_process_is_killed_is_checked_again():
    with serving() as server:
        connection, process = at_work(server, long_order(10_000))
        with connection:
            os.kill(process, signal.SIGKILL)
            assert answer_on(connection).json()["summary"]["lines"] == 10_000
        assert len(logged(server, error="OrderProcessDied", exit_code=-signal.SIGKILL)) == 1


def test_a_second_loss_is_503_and_an_idle_process_may_die_too():
    with serving() as server:
        connection, first = at_work(server, ENDLESS)
        with connection:
            os.kill(first, signal.SIGKILL)
            [second] = wait_for(
                lambda: [
                    pid for pid in children(server.process.pid) if cpu_seconds(pid) > 0.3 and pid != first
                ]
            )
            os.kill(second, signal.SIGKILL)
            answer = answer_on(connection)
        assert (answer.status_code, "not at fault" in answer.json()["detail"]) == (503, True)
        assert checks_a_workbook(server)
        os.kill(*children(server.process.pid), signal.SIGKILL)
        assert checks_a_workbook(server)


_CELLS = '<table:table-cell table:number-columns-repeated="200" office:value-type="float" office:value="1"/>'
_REPEATED = ods([HEADER], f'<table:table-row table:number-rows-repeated="20000">{_CELLS}</table:table-row>')


@pytest.mark.parametrize(
    ("settings", "order"),
    [
        ({"order_seconds": 2}, ENDLESS),
        ({"order_memory_mb": 256}, b"[" + b"[]," * 8_000_000 + b"[]]"),
        ({"order_memory_mb": 384}, _REPEATED),
    ],
    ids=["time", "memory", "memory in a library"],
)
def test_an_order_past_the_caps_is_stopped_and_the_next_gets_a_new_process(settings, order):
    with serving(max_orders=1, **settings) as server:
        assert checks_a_workbook(server)
        [process] = children(server.process.pid)
        answer = server.http.post(ORDERS, content=order).json()
        assert (answer["status"], "time or memory" in answer["detail"]) == (413, True)
        assert not is_running(process)
        assert checks_a_workbook(server)


def test_a_small_order_has_a_deadline():
    order = long_order(250)
    assert len(order) < limits.SMALL_ORDER_BYTES
    with serving(order_seconds=0.002) as server:
        assert server.http.post(ORDERS, content=order).status_code == 413


@pytest.mark.parametrize(
    "order",
    [typed_order(f"2 x {CODE}"), mail("", ("order.csv", long_order(1).replace(b"39", b"38")))],
    ids=["PDF", "e-mail"],
)
def test_what_a_library_parses_runs_in_a_process_however_small(order):
    with serving() as server:
        assert (server.http.post(ORDERS, content=CODE).status_code, children(server.process.pid)) == (200, [])
        assert server.http.post(ORDERS, content=order).json()["orderable"]
        assert len(children(server.process.pid)) == 1


def test_orders_are_checked_against_the_loaded_data_after_an_edit_of_the_folder(tmp_path):
    book = xlsx([HEADER, (10, 1, "MMA 42 N. W1. 43. W1. 38", 2)])
    with serving("--catalogue", copy_family("mma", tmp_path)) as server:
        edit(tmp_path / "catalogue/mma/hubs.csv", "42,W1,none,12,42", "42,W1,none,12,43")
        answer = server.http.post(ORDERS, content=book).json()
        assert answer["lines"][0]["verdict"] == "invalid"
        assert answer["catalogue_version"] == server.http.get("/readyz").json()["catalogue_version"]


def test_an_order_process_ends_with_its_killed_parent():
    with serving() as server:
        connection, process = at_work(server, ENDLESS)
        with connection:
            server.process.kill()
            wait_for(lambda: not is_running(process), 5)


def test_workers_are_replaced_with_the_same_data_and_end_with_their_killed_supervisor(tmp_path):
    with serving("--workers", "2", "--catalogue", copy_family("mma", tmp_path)) as server:
        wait_for(lambda: server.log().count("startup complete") == 2)
        edit(tmp_path / "catalogue/mma/hubs.csv", "42,W1,none,12,42", "42,W1,none,12,43")
        os.kill(children(server.process.pid)[0], signal.SIGKILL)
        wait_for(lambda: server.log().count("startup complete") == 3)
        with ThreadPoolExecutor(4) as pool:
            assert all(pool.map(checks_a_workbook, [server] * 4))
        workers = children(server.process.pid)
        family = [*workers, *(process for worker in workers for process in children(worker))]
        server.process.kill()
        wait_for(lambda: not any(map(is_running, family)) and not is_open(server.port), 20)
