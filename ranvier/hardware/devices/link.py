"""A serial port, and what every amplifier hands on."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from ranvier.model.errors import RanvierError
from ranvier.model.recording import Samples

SILENCE_S = 2.0
Result = TypeVar("Result")


class DeviceError(RanvierError):
    """The link died, or the device reported a fault."""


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


class Amplifier(Protocol):
    name: str
    rate_hz: float
    uv_per_count: float | None
    # Whether the counts have their true electrical sign, and the largest that the converter gives.
    signed: bool
    full_scale: int

    def start(self, stimulus: Pulse | Click | None) -> None: ...

    def read(self) -> list[Chunk]:
        """Whatever has arrived, waiting briefly. Raises DeviceError after silence."""
        ...

    def pause(self) -> None:
        """Stop stimulating between runs."""
        ...

    def stop(self) -> None:
        """Stop for good. Safe to call at any time, on a dead link too."""
        ...


class Link:
    def __init__(self, port: Any, name: str) -> None:
        self.port, self.name = port, name

    @classmethod
    def open(cls, name: str, baud: int, **settings: Any) -> "Link":
        import serial

        try:
            return cls(serial.Serial(name, baud, timeout=0.02, write_timeout=1, exclusive=True, **settings), name)
        except (OSError, ValueError) as error:
            raise DeviceError(f"cannot open the port: {error}", name) from None

    def receive(self) -> bytes:
        try:
            return bytes(self.port.read(max(self.port.in_waiting, 1)))
        except OSError as error:
            raise DeviceError(f"the link is dead; was the device unplugged? ({error})", self.name) from None

    def send(self, content: bytes) -> None:
        try:
            self.port.write(content)
        except OSError as error:
            raise DeviceError(f"cannot write; was the device unplugged? ({error})", self.name) from None

    def wait_for(self, attempt: Callable[[], Result | None], what: str, seconds: float | None = None) -> Result:
        deadline = time.monotonic() + (seconds or SILENCE_S)
        while (result := attempt()) is None:
            if time.monotonic() > deadline:
                raise DeviceError(f"the device sent no {what} for {seconds or SILENCE_S:g} s", self.name)
        return result

    def close(self) -> None:
        self.port.close()
