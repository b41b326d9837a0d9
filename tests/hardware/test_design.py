import pytest

from ranvier.hardware.amplifier import Preamplifier, noise_nv
from ranvier.hardware.cuff import Cuff


@pytest.mark.parametrize(("voltage", "current", "total"), [(20, 0.001, 1399), (9, 0.3, 677), (10, 0.15, 740)])
def test_songs_noise_budget(voltage, current, total):
    assert noise_nv(Preamplifier("", voltage, current), 1000, 300, 5000, 25)["total"] == pytest.approx(total, abs=0.5)


def test_songs_example_cuff():
    cuff, imbalance = Cuff(10, 1, 40, 1000, 10, 1, 200, 1400 + 1600, 1000), (1600 - 1400) / 3000
    assert (cuff.quasi_tripolar_sir(imbalance), cuff.modified_sir(imbalance)) == pytest.approx((1.75, 1.91), abs=0.005)
    assert (cuff.wavelength_mm, cuff.pickup(40)) == (40, 1)


def test_the_commands(run, tmp_path):
    assert "<b> 343 0 278 441" in " ".join(
        run("design", "noise", "--amplifier", "<b>:5:0", "--out", tmp_path).output.split()
    )
    assert "<b>" not in (tmp_path / "noise-design.html").read_text(encoding="utf-8")
    assert "Quasi-tripolar 1.75 Modified quasi-tripolar 1.91" in " ".join(
        run("design", "cuff", "--out", tmp_path).output.split()
    )
    assert run("design", "noise", "--amplifier", "x:1", "--out", tmp_path).exit_code == 2
