import pytest

from pvcore import ShamsError
from tests.pvcore.series import MONTH, SUN, says
from tests.sunny import ADRAR, csv_text


@pytest.mark.parametrize(
    ("header", "shares", "quantity"),
    [
        ("PV1 power (W),PV2 power (W)", (0.6, 0.4), "pv"),
        ("Inverter 1 (W),Inverter 2 (W),Total (W)", (0.5, 0.4, 1), "pv"),
        ("Generator (W),Solar (W)", (0.3, 1), "pv"),
        ("Theoretical yield (Wh),Yield (Wh)", (1.3, 1), "pv"),
        ("Ensoleillement (h),Irradiance (W/m2),Production (W)", (0.001, 0, 1), "pv"),
        ("PV power (W),Insolation (W)", (1, 1.4), "pv"),
        ("Simulated power (W),Power (W)", (1.2, 1), "pv"),
        ("Modelled GHI (W/m2),Irradiance (W/m2)", (1.1, 1), "ghi"),
        ("GHI satellite (W/m2),GHI measured (W/m2)", (1.1, 1), "ghi"),
        ("Global (W/m2),Global horizontal (W/m2)", (1.2, 1), "ghi"),
        ("GlobInc (W/m2)", (1,), "poa"),
        ("SW_inc (W/m2)", (1,), "ghi"),
        ("Pyranometer 1 (W/m2),Pyranometer 2 (W/m2)", (1, 1.02), "ghi"),
        ("PV power (W),PV power (kW)", (1, 0.001), "pv"),
        ("Production prévue (W),Production (W)", (1.2, 1), "pv"),
        ("Ppv1(W),Ppv2(W),Pcharge(W)", (0.5, 0.5, 0.7), "pv"),
        ("PV power meter (W),PV power inverter (W)", (1, 1.01), "pv"),
        ("PV power 5 min avg (W),PV power 15 min avg (W)", (1, 0.99), "pv"),
        ("Grid to consumers (Wh),PV to battery (Wh),PV to consumers (Wh)", (0.1, 0.6, 0.4), "pv"),
        ("Power (W),Power (W),Power (W)", (0.7, 1, 0.3), "pv"),
        ("Onduleur est (kW),Onduleur ouest (W)", (0.0004, 0.6), "pv"),
        ("Charger [278] yield (Wh),Charger [279] yield (Wh)", (0.45, 0.55), "pv"),
        ("Inv 2100512345 (W),Inv 2100598765 (W)", (0.5, 0.5), "pv"),
        ("Inverter 1 total (Wh),Inverter 2 total (Wh)", (0.2, 0.8), "pv"),
        ("Roof power (W),Barn power (W),Farm power (W)", (0.2, 0.8, 1), "pv"),
        ("AC power (W),DC power (W)", (1, 1.05), "pv"),
        ("Rear irradiance (W/m2),POA (W/m2)", (0.1, 1), "poa"),
        ("Rayonnement global à 30° (W/m2)", (1,), "poa"),
    ],
)
def test_the_whole_and_measured_column_is_chosen(reads_as, header, shares, quantity):
    text = csv_text(
        SUN, f"time,{header}", number=lambda value: ",".join(f"{share * value:.7f}" for share in shares)
    )
    assert reads_as(SUN, text).quantity == quantity


def in_shares(header, *shares, series=SUN):
    return csv_text(series, f"time,{header}", number=lambda w: ",".join(f"{s * w:.4f}" for s in shares))


@pytest.mark.parametrize(
    "header",
    [
        "Roof power (W),Barn power (W)",
        "PV power (W),PV power 2 (W)",
        "PV (W),PV (W)",
        "PV power (W),PV power garage (W)",
        "Power month 1 (W),Power month 2 (W)",
    ],
)
def test_what_may_be_two_devices_is_asked_about_and_added_on_request(read, reads_as, header):
    text = in_shares(header, 0.5, 0.5)
    with pytest.raises(ShamsError, match="several to add them up") as question:
        read(text)
    assert question.value.setting == "column"
    reads_as(SUN, text, column=[2, 3])
    reads_as(SUN, text, column=header.split(","))
    reads_as(SUN / 2, text, column=3)


def test_power_and_energy_are_not_added(read):
    with pytest.raises(ShamsError, match="W and in kWh cannot be added"):
        read(in_shares("A (W),B (kWh)", 1, 0.001), column=(2, 3))


def test_of_two_sensors_the_sun_tells_the_level_one(read, reads_as):
    text = in_shares("Irradiance A (W/m2),Irradiance B (W/m2)", 1.3, 1, series=MONTH)
    assert says(reads_as(MONTH, text, site=ADRAR), "probably tilted")
    with pytest.raises(ShamsError, match="disagree"):
        read(text)
    with pytest.raises(ShamsError, match="disagree"):  # The lower may as well be dirty.
        read(in_shares("Irradiance A (W/m2),Irradiance B (W/m2)", 1, 0.85, series=MONTH), site=ADRAR)


def test_a_column_that_knows_no_weather_is_not_taken_for_a_sensor(read):
    model = MONTH.groupby(MONTH.index.hour).transform("max")
    output = MONTH * (1 - 0.4 * (MONTH.index.day % 3 == 0))
    text = csv_text(output, "time,Insolation (W/m2),Power (W)", lambda t: f"{t},{model[t]}")
    with pytest.raises(ShamsError, match="as a model"):
        read(text)


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Battery voltage (V),PV voltage (V),PV current (A),Load current (A)", lambda w: (25, 40, w / 40, 2)),
        ("Tension panneaux,Courant panneaux (mA)", lambda w: (50, 20 * w)),
        ("Vpv1,Vpv2,Ipv1,Ipv2", lambda w: (100, 200, w / 400, 3 * w / 800)),
        ("Battery voltage,Charging current", lambda w: (12.5, w / 12.5)),
        ("V,I", lambda w: (20, w / 20)),
    ],
)
def test_volts_times_amps(reads_as, header, cells):
    text = csv_text(SUN, f"time,{header}", number=lambda w: ",".join(f"{cell:.6f}" for cell in cells(w)))
    assert reads_as(SUN, text).quantity == "pv"


def test_an_inverter_that_follows_the_load_gives_way_to_its_strings(reads_as):
    reads_as(
        SUN, csv_text(SUN, "time,Pac(W),Ppv1(W),Ppv2(W)", number=lambda w: f"{90 + w / 9},{w / 2},{w / 2}")
    )


def test_a_blank_charger_is_asleep_at_dawn_but_a_gap_at_noon(reads_as):
    def cells(w):
        return f"{w}," if w < 50 or w == SUN.max() else f"{w / 2},{w / 2}"

    record = reads_as(SUN.mask(SUN.eq(SUN.max())), csv_text(SUN, "time,MPPT1 (W),MPPT2 (W)", number=cells))
    assert says(record, "1 reading that only some of the added devices have was left out")


def test_volts_and_amps_written_in_their_cells(reads_as):
    reads_as(SUN, csv_text(SUN, "time,PV voltage,PV current", number=lambda w: f"40 V,{w / 40:.5f}A"))
