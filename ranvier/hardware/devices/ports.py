"""Serial ports and what their USB ids suggest. Nothing here opens a port."""

_MAKER = 0x2E73
_KNOWN = {
    (_MAKER, 0x0006): "Muscle SpikerBox Pro (--device spikerbox)",
    (_MAKER, 0x0007): "Neuron SpikerBox Pro (--device spikerbox)",
    (_MAKER, 0x0009): "Neuron SpikerBox Pro, MFi (--device spikerbox)",
    (_MAKER, 0x000D): "Spike Station (--device spikerbox)",
    (_MAKER, 0x0004): "Human SpikerBox (--device spikerbox)",
    **dict.fromkeys(
        [(_MAKER, 0x0005), (_MAKER, 0x000A), (_MAKER, 0x000B)], "a SpikerBox in its bootloader; reconnect it"
    ),
    (0x0483, 0x5740): "a generic ST serial device, as in the HASOMED P24 (--stimulator)",
    (0x0403, 0x6015): "a generic FTDI adapter, as in some SpikerBoxes",
    **dict.fromkeys([(0x2341, 0x0043), (0x2341, 0x8036)], "a generic Arduino, as in some SpikerBoxes"),
}


def list_ports() -> list[list[str]]:
    """The name, USB id, description and our guess, for each port."""
    from serial.tools.list_ports import comports

    return [
        [
            port.device,
            "" if port.vid is None else f"{port.vid:04X}:{port.pid or 0:04X}",
            port.description or "",
            _KNOWN.get((port.vid, port.pid), "not recognised"),
        ]
        for port in sorted(comports(), key=lambda port: port.device)
    ]
