"""Everything that differs between Windows and Unix. No other module asks which of them it runs on."""

import ctypes
import os
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

WINDOWS = os.name == "nt"
_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP", "SIGBREAK")
_CONSOLE_EVENTS = {2: "the closing of the console", 5: "a log-off", 6: "a shutdown"}
_MOST_WINDOWS_WORKERS = 61
_SERIAL_BUFFER = 512 * 1024


def most_workers(wanted: int) -> int:
    return min(wanted, _MOST_WINDOWS_WORKERS) if WINDOWS else wanted


def enlarge_buffer(port: Any) -> None:
    """The 4 kB that pyserial asks of Windows last 24 ms at the fastest rate."""
    if WINDOWS:
        port.set_buffer_size(rx_size=_SERIAL_BUFFER)


def sync_folder(folder: Path) -> None:
    """Make a new file's name outlast a power cut. Windows, and some network disks, cannot sync a folder."""
    if not WINDOWS:
        with suppress(OSError), ExitStack() as stack:
            handle = os.open(folder, os.O_RDONLY)
            stack.callback(os.close, handle)
            os.fsync(handle)


@contextmanager
def noting_interruptions(note: Callable[[str], None]) -> Iterator[None]:
    """Inside, whatever would end or suspend the program is only passed to `note`, by name."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for number in (getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)):
                before = signal.signal(number, lambda caught, _: note(signal.Signals(caught).name))
                stack.callback(signal.signal, number, before)
        if WINDOWS:
            stack.enter_context(_holding_the_console(note))
        yield


@contextmanager
def _holding_the_console(note: Callable[[str], None]) -> Iterator[None]:
    """Windows ends the program as soon as the handler of a closing console returns, so it waits for the block."""
    finished = threading.Event()

    def handle(event: int) -> bool:
        if event not in _CONSOLE_EVENTS:
            return False  # Ctrl-C and Ctrl-Break go on to the signal handlers.
        note(_CONSOLE_EVENTS[event])
        return finished.wait()

    api: Any = ctypes
    handler = api.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)(handle)
    api.windll.kernel32.SetConsoleCtrlHandler(handler, True)
    try:
        yield
    finally:
        finished.set()
        api.windll.kernel32.SetConsoleCtrlHandler(handler, False)
