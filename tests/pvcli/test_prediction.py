import sys

import pytest


def test_the_command(shams):
    predicted, exact = (
        shams.json(command, "--place", "Djanet", "--load-wh", 3000) for command in ("predict", "size")
    )
    assert predicted["cost"] == pytest.approx(exact["cost"], rel=0.03)
    assert shams.json("predict", "--place", "Djanet", "--lolp", 0.05)["c_a"] < predicted["c_a"]
    assert "swapped" in shams.refusal("predict", "--lat", 3, "--lon", 30)
    assert "does not extrapolate" in shams.refusal("predict", "--lat", 34, "--lon", -6)


@pytest.mark.parametrize(("flag", "value"), [("--lolp", 0.05), ("--lolp", 0.5), ("--pv-price", 300)])
def test_without_torch_the_shipped_network_answers_and_any_other_says_why_not(
    shams, monkeypatch, flag, value
):
    with_torch = shams.json("predict", "--place", "Djanet")
    monkeypatch.setitem(sys.modules, "torch", None)
    monkeypatch.delitem(sys.modules, "pvcore.rbf.training", raising=False)
    assert shams.json("predict", "--place", "Djanet") == with_torch
    message = shams.refusal("predict", "--place", "Djanet", flag, value)
    assert "PyTorch" in message and "python tasks.py setup" in message and flag in message
