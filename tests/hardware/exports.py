"""One simulated series of levels, written as each instrument writes it."""

import numpy as np

from ranvier.simulation import abr

LEVELS = [80, 62.5, 40]
MICROVOLTS = np.array([samples[:200] for _, samples in abr.level_series(abr.Mouse(), LEVELS, 0, 0.05, 1)]).round(4)


def joined(values, separator=","):
    return separator.join(f"{value:.6g}" for value in values)


def table():
    rows = (joined([0.05 * at, *row]) for at, row in enumerate(MICROVOLTS.T))
    return "\n".join(["time_ms," + ",".join(f"{level} dB (µV)" for level in LEVELS), *rows]) + "\n"


def epl(levels=LEVELS, microvolts=MICROVOLTS):
    header = [
        ":RUN-1\tLEVEL SWEEP",
        ":SW EAR: L\tSW FREQ: 16.00\t# AVERAGES: 512\tSAMPLE (µsec): 50\t",
        f":LEVELS:{';'.join(map(str, levels))};",
        ":DATA",
    ]
    return "\r".join([*header, *(" " + joined(row, "\t ") for row in microvolts.T)]).encode("latin-1")


def tdt_csv():
    lines = ["SGI,No. Avgs,Chan,Sub. ID,,Freq(Hz),Level(dB),,Samp. Per.,No. Samps.,O.S. Time,Data(nv)...,0,1,2"]
    lines += [
        f"1,512,1,m7,,16000,{level},,50,200,0,,{joined(1000 * row)}"
        for level, row in zip(LEVELS, MICROVOLTS, strict=True)
    ]
    return "\n".join(lines) + "\n"


def tdt_text():
    lines = ["ABR Group Header  ====", "      Subject ID: m7", "-----"]
    for at, (level, row) in enumerate(zip(LEVELS, MICROVOLTS, strict=True)):
        lines += [
            f"Record Number: {at}",
            "Aqu. Duration: 10 ms",
            "No. Points: 200",
            "Variables: ",
            f"  Level = {level} dB",
        ]
        lines += ["  Duration = 0.1 ms", joined(row / 1e6, "\n"), ""]
    return "\n".join(lines)


def monitoring():
    lines = ['Test name: "x"', "", "Mod No, Mod Name,Tr Name, Avg No, Output,Sweep Delay,Sampl Interval,Samples,0,1"]
    lines += [f'4,"BAER","L: A1-Cz",{at},Left,0,0.05,200,{joined(row)}' for at, row in enumerate(MICROVOLTS)]
    return "\n".join([*lines, '5,"SSEP","L: C3-Fz",1,Left,0,0.1,2,1,2']) + "\n"
