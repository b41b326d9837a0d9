from enum import StrEnum
from typing import Annotated

import typer

from ranvier.cli import console
from ranvier.reports.terminal import plain_table


class Setting(StrEnum):
    low = "low"
    high = "high"


Gain = Annotated[Setting | None, typer.Option(help="A Human SpikerBox's gain; low by default.", show_default=False)]
HighPass = Annotated[
    Setting | None, typer.Option(help="A Human SpikerBox's high-pass corner; low by default.", show_default=False)
]


def devices() -> None:
    """List serial ports and what their USB ids suggest. No port is opened."""
    from ranvier.hardware.devices.ports import list_ports

    if ports := list_ports():
        console.out.print(plain_table(["Port", "USB id", "Description", "Recognised as"], ports))
    else:
        console.say("No serial port was found.")
    console.say("--device virtual needs no port.")


def calibrate(
    port: Annotated[str, typer.Option(help="The SpikerBox's port.", show_default=False)],
    signal_uv: Annotated[float, typer.Option(min=0.001, help="Peak-to-peak size of the test signal on channel 1.")],
    baud: Annotated[int | None, typer.Option(min=1, help="For a model with another rate.", show_default=False)] = None,
    gain: Gain = None,
    high_pass: HighPass = None,
) -> None:
    """Measure a SpikerBox's µV a count from a test signal of known size."""
    from contextlib import closing

    from ranvier.hardware.devices import spikerbox
    from ranvier.hardware.devices.link import Link

    setup = spikerbox.Setup(bauds=[baud] if baud else spikerbox.BAUDS, gain=gain, high_pass=high_pass)
    with console.exiting(console.FAILED), closing(Link.open(port, setup.bauds[0])) as link:
        box = spikerbox.SpikerBox(link, setup)
        settings = f" --gain {gain or 'low'} --high-pass {high_pass or 'low'}" if box.model.host_sets_gain else ""
        try:
            scale = box.calibrate(signal_uv)
            console.say(f"{box.name} at {box.rate_hz:g} Hz: record with --uv-per-count {scale:.4g}{settings}")
            for note in box.notes:
                console.say(note)
        finally:
            box.stop()
