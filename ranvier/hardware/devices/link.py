"""A serial port, and what every amplifier hands on."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from ranvier import system
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Samples

SILENCE_S = 2.0
Result = TypeVar("Result")


class DeviceError(RanvierError):
    """The link died, or the device reported a fault."""


class Silence(DeviceError):
    """The link is open, but what was awaited did not come."""


@dataclass
class Chunk:
    """Samples that follow one another. `lost` samples are missing before them; 1 where the number is unknown."""

    counts: Samples
    stimuli: list[int] = field(default_factory=list)
    lost: int = 0


@dataclass(frozen=True)
class Pulse:
    """Yoo's ranges. They are fixed here, and not in a norm, so that no rule pack can widen them."""

    current_ma: float
    width_us: float
    rate_hz: float

    def __post_init__(self) -> None:
        ranges = [
            ("current", self.current_ma, 1, 80, "mA"),
            ("width", self.width_us, 50, 1000, "µs"),
            ("rate", self.rate_hz, 0.5, 7, "pulses/s"),
        ]
        for name, value, least, most, unit in ranges:
            if not least <= value <= most:
                raise RanvierError(
                    f"a stimulus {name} of {value:g} {unit} is refused; the range is {least:g} to {most:g} {unit}"
                )


@dataclass(frozen=True)
class Click:
    level_db: float
    rate_hz: float

    def __post_init__(self) -> None:
        if not (-10 <= self.level_db <= 100 and 1 <= self.rate_hz <= 60):
            raise RanvierError("clicks must be -10 to 100 dB nHL, at 1 to 60 a second")


@dataclass(frozen=True)
class Run:
    """What is asked of a device. Shocks number `sweeps` at most, and the response to each lasts `sweep_s`."""

    stimulus: Pulse | Click | None = None
    sweeps: int = 0
    sweep_s: float = 0.0


@dataclass
class Stopped:
    """How a run ended. `shocks` is the most that may have been given; `unconfirmed` says why it may still go on."""

    chunks: list[Chunk] = field(default_factory=list)
    shocks: int = 0
    unconfirmed: str = ""
    fault: str = ""


class Amplifier(Protocol):
    name: str
    rate_hz: float
    uv_per_count: float | None
    # Whether the counts have their true electrical sign, and the largest that the converter gives.
    signed: bool
    full_scale: int
    # Its filters in EDF's notation, and what else the file should say of the device.
    filters: str
    notes: list[str]

    @property
    def spent(self) -> bool:
        """No further shock may be given, and nothing more is to be had by waiting."""
        ...

    def prepare(self, run: Run) -> None:
        """Get ready, but give no stimulus."""
        ...

    def stimulate(self) -> None:
        """Give whatever is due, without first waiting for anything. No other call begins a stimulus."""
        ...

    def read(self) -> list[Chunk]:
        """What has arrived, waiting 20 ms at most. Raises DeviceError after a long silence."""
        ...

    def stop(self) -> Stopped:
        """End the run, and have that confirmed. It never raises, on a dead link either."""
        ...


class Link:
    def __init__(self, port: Any, name: str) -> None:
        self.port, self.name = port, name
        self._writing = threading.Lock()

    @classmethod
    def open(cls, name: str, baud: int, **settings: Any) -> "Link":
        import serial

        try:
            port = serial.Serial(name, baud, timeout=0.02, write_timeout=1, exclusive=True, **settings)
            system.enlarge_buffer(port)
        except (OSError, ValueError) as error:
            raise DeviceError(f"cannot open the port: {error}", name) from None
        return cls(port, name)

    def set_baud(self, baud: int) -> None:
        try:
            self.port.baudrate = baud
        except (OSError, ValueError) as error:
            raise DeviceError(f"cannot set the port to {baud} baud: {error}", self.name) from None

    def receive(self) -> bytes:
        try:
            return bytes(self.port.read(max(self.port.in_waiting, 1)))
        except OSError as error:
            raise DeviceError(f"the link is dead; was the device unplugged? ({error})", self.name) from None

    def send(self, content: bytes) -> None:
        try:
            with self._writing:
                self.port.write(content)
        except OSError as error:
            raise DeviceError(f"cannot write; was the device unplugged? ({error})", self.name) from None

    def wait_for(self, attempt: Callable[[], Result | None], what: str, seconds: float | None = None) -> Result:
        deadline = time.monotonic() + (seconds or SILENCE_S)
        while (result := attempt()) is None:
            if time.monotonic() > deadline:
                raise Silence(f"the device sent no {what} for {seconds or SILENCE_S:g} s", self.name)
        return result

    def require_samples(self, silent_s: float) -> None:
        if silent_s > SILENCE_S:
            raise Silence(f"the device sent no samples for {SILENCE_S:g} s", self.name)

    def close(self) -> None:
        self.port.close()
