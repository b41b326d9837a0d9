"""Song's model of a nerve cuff in its two wirings. The defaults are the paper's example."""

from dataclasses import dataclass

import numpy as np

from ranvier.model.recording import Samples


@dataclass(frozen=True)
class Cuff:
    length_mm: float = 10
    middle_gap_mm: float = 1
    velocity_m_s: float = 40
    signal_hz: float = 1000
    signal_uv: float = 10
    interference_ua: float = 1
    outside_ohm: float = 200
    inside_ohm: float = 3000
    electrode_ohm: float = 1000

    @property
    def wavelength_mm(self) -> float:
        return 1000 * self.velocity_m_s / self.signal_hz

    def pickup(self, length_mm: Samples | float) -> Samples:
        """The middle contact against the mean of the ends, as a share of the most: largest at one wavelength."""
        return np.square(np.sin(np.pi * np.asarray(length_mm) / (2 * self.wavelength_mm)))

    def quasi_tripolar_sir(self, imbalance: Samples | float) -> Samples:
        """Equation 3. `imbalance` is (Zt2 - Zt1) / (Zt1 + Zt2)."""
        outside, inside, electrode = self.outside_ohm, self.inside_ohm, self.electrode_ohm
        transfer = (
            outside
            * electrode
            * inside
            * np.asarray(imbalance)
            / (2 * electrode * (outside + inside) + inside * outside)
        )
        return self.signal_uv / np.abs(self.interference_ua * transfer)

    def modified_sir(self, imbalance: Samples | float) -> Samples:
        """Equation 4, whose size is taken since it comes out negative."""
        electrode, between_share = self.electrode_ohm, self.middle_gap_mm / self.length_mm
        between = between_share * self.inside_ohm
        first_outer = (1 - between_share) * self.inside_ohm * (1 - np.asarray(imbalance)) / 2
        shunted = electrode * between / (between + 2 * electrode)
        parallel = 1 / (1 / self.outside_ohm + 1 / (self.inside_ohm - between + 2 * shunted) + 1 / (2 * electrode))
        transfer = (1 - parallel / self.outside_ohm - parallel / (2 * electrode)) * (
            first_outer + shunted
        ) - parallel / 2
        delay_s = self.middle_gap_mm / 1000 / self.velocity_m_s
        return np.abs(self.signal_uv * np.cos(np.pi * self.signal_hz * delay_s) / (self.interference_ua * transfer))
