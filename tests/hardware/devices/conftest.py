import pytest

from ranvier.hardware.devices import spikerbox


@pytest.fixture
def out(tmp_path):
    return tmp_path / "recording.edf"


@pytest.fixture
def acquire(run, out):
    return lambda device, cable, *options: run(
        "acquire", "--device", device, "--port", cable.port, "--out", out, *options
    )


@pytest.fixture
def brief_rate_check(monkeypatch):
    """A busy test machine is no clock; the rate check has a test of its own."""
    monkeypatch.setattr(spikerbox, "RATE_CHECK_S", 0.3)
    monkeypatch.setattr(spikerbox, "_RATE_TOLERANCE", 0.45)
