"""The Windows side of the seam, against stand-ins for its calls. None of this has run on Windows itself."""

import ctypes
import re
import runpy
import signal
import threading
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from ranvier import system
from ranvier.hardware.devices.link import Link
from tests.helpers import ROOT


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(system, "WINDOWS", True)


def test_windows_gets_no_more_workers_than_it_allows(windows):
    assert [system.most_workers(wanted) for wanted in (8, 61, 256)] == [8, 61, 61]


def test_windows_gets_a_serial_buffer_that_lasts(windows, monkeypatch):
    monkeypatch.setattr("serial.Serial", Mock())
    Link.open("COM3", 9600).port.set_buffer_size.assert_called_once_with(rx_size=512 * 1024)


def test_a_closing_console_waits_until_the_work_is_saved(windows, monkeypatch):
    kernel, events, noted = Mock(), [], threading.Event()
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(ctypes, "WINFUNCTYPE", lambda *types: lambda function: function, raising=False)
    with system.noting_interruptions(lambda name: events.append(name) or noted.set()):
        handler = kernel.SetConsoleCtrlHandler.call_args.args[0]
        assert handler(0) is False
        closing = threading.Thread(target=lambda: handler(2) and events.append("ended"))
        closing.start()
        noted.wait()
        closing.join(0.1)
        events.append("saved")
    closing.join()
    assert events == ["the closing of the console", "saved", "ended"]
    kernel.SetConsoleCtrlHandler.assert_called_with(handler, False)


def test_the_launcher_on_windows_outlives_ctrl_c_and_passes_on_the_exit_code():
    become = runpy.run_path(str(ROOT / "run"))["become"]
    signals = SimpleNamespace(SIGINT=2, SIGBREAK=21, signal=Mock())
    child = SimpleNamespace(call=lambda command: signals.signal.call_count + 5)
    become.__globals__.update(os=SimpleNamespace(name="nt"), signal=signals, subprocess=child)
    with pytest.raises(SystemExit, match="7"):
        become("-m", "ranvier")


def test_signals_are_only_noted_and_then_given_back():
    before, noted = signal.getsignal(signal.SIGINT), []
    with system.noting_interruptions(noted.append):
        signal.raise_signal(signal.SIGINT)
    assert (noted, signal.getsignal(signal.SIGINT)) == (["SIGINT"], before)


def test_no_other_module_makes_a_call_that_one_system_lacks():
    calls = r"os\.name|sys\.platform|os\.(fork|exec|kill|get\w+id)"
    calls += r"|SIG(HUP|QUIT|TSTP|KILL|BREAK)|import (fcntl|termios|resource)"
    sources = (ROOT / "ranvier").rglob("*.py")
    assert [path.name for path in sources if re.search(calls, path.read_text(encoding="utf-8"))] == ["system.py"]
