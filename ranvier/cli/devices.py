from typing import Annotated

import typer

from ranvier.cli import console
from ranvier.reports.terminal import plain_table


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
) -> None:
    """Measure a SpikerBox's µV a count from a test signal of known size."""
    from contextlib import closing

    from ranvier.hardware.devices import spikerbox
    from ranvier.hardware.devices.link import Link

    with console.exiting(console.FAILED), closing(Link.open(port, baud or spikerbox.BAUD)) as link:
        box = spikerbox.SpikerBox(link, needs_trigger=False, uv_per_count=None)
        try:
            console.say(f"{box.name} at {box.rate_hz:g} Hz: record with --uv-per-count {box.calibrate(signal_uv):.4g}")
        finally:
            box.stop()
