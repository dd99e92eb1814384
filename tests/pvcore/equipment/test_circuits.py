import pytest

from pvcore.equipment.circuits import Run


@pytest.mark.parametrize(
    ("run", "voltage_v", "current_a", "expected"),
    [
        (Run("by drop", 10, 0.03, 30), 48, 40, (1, 16, 40, 0.0234375)),
        (Run("by capacity", 1, 0.03, 30), 48, 40, (1, 6, 40, 0.00625)),
        (Run("in the heat", 1, 0.03, 48), 48, 41, (1, 16, 50, 0.00240234)),
        (Run("in parallel", 2, 0.01, 45), 42, 450, (3, 95, 500, 0.00338346)),
    ],
)
def test_a_cable_and_its_fuse_by_hand(run, voltage_v, current_a, expected):
    circuit = run.fused(voltage_v, current_a)
    assert (circuit.cables, circuit.cable_mm2, circuit.fuse_a, circuit.drop) == pytest.approx(
        expected, rel=1e-5
    )
