from dataclasses import replace
from xml.etree import ElementTree

import pytest

from pvcore.system import Appliance, Load
from pvui.report.diagram import one_line_diagram
from pvui.report.losses import loss_diagram

MOSTLY_DC = Load.of_appliances([Appliance("Radio", 300, 1, 24, dc=True), Appliance("Lamp", 20, 1, 4)])


def drawings(markup):
    """The lines of text in each."""
    return [[line.text for line in svg.iter("text")] for svg in ElementTree.fromstring(markup).iter("svg")]


@pytest.mark.parametrize("load", [None, Load(2000, dc=True), Load(400_000)])
def test_both_layouts_give_a_clusters_counts_and_every_cable_and_fuse(study, load):
    design = replace(study, load=load or study.load).design()
    for lines in drawings(one_line_diagram(design)):
        words = " · ".join(lines).split(" · ")
        assert f"{design.modules // design.clusters:,} × 300 Wp" in words and f"{design.bus_v} V" in words
        assert (
            f"{design.batteries // design.clusters} × {design.battery_v:g} V {design.battery_ah:g} Ah"
            in words
        )
        sections = [float(word.split()[-2]) for word in words if word.endswith("mm²")]
        fuses = [float(word.split()[0]) for word in words if word.endswith(" A") and "×" not in word]
        assert sections == [circuit.cable_mm2 for circuit in design.circuits]
        assert fuses == [circuit.fuse_a for circuit in design.circuits if circuit.fuse_a]
        assert ("Inverter" in words) == bool(design.inverter_w)


def test_the_losses_lead_from_the_sunlight_to_the_load(design):
    [lines] = drawings(loss_diagram(design))
    *flows, served = [float(kwh.replace(",", "")) for kwh in lines[2::3]]
    assert sum(flows) == pytest.approx(served, abs=len(flows) / 2)
    assert (lines[1], lines[-1]) == ("100.0%", "Served to the load")


@pytest.mark.parametrize("build", ["hybrid", "generator"])
@pytest.mark.parametrize("load", [Load(2000), Load(2000, dc=True), MOSTLY_DC])
def test_both_layouts_show_a_generator_its_charger_and_their_cables(study, build, load):
    option = replace(study, load=load, build=build).design()
    for lines in drawings(one_line_diagram(option)):
        words = " · ".join(lines).split(" · ")
        sections = [float(word.split()[-2]) for word in words if word.endswith("mm²")]
        assert sorted(sections) == sorted(circuit.cable_mm2 for circuit in option.circuits)
        assert f"{option.generator_kw:g} kW" in words and ("Charger" in words) == (load != Load(2000))


def test_a_hybrids_losses_take_in_its_generator(study):
    [lines] = drawings(loss_diagram(replace(study, load=Load(20_000), build="hybrid").design()))
    *flows, served = [float(kwh.replace(",", "")) for kwh in lines[2::3]]
    assert sum(flows) == pytest.approx(served, abs=len(flows) / 2) and "From the generator" in lines
