from pvcore.data import DATA_DIR


def test_a_measured_clear_day_has_next_to_no_power(shams):
    clear, cloudy = (
        shams.json("fluctuations", "--file", DATA_DIR / "samples" / f"{name}.csv.gz")["levels"]
        for name in ("tucson-clear-day", "boulder-cloudy-day")
    )
    assert sum(level["power"] for level in clear[:5]) < 0.01 * sum(level["power"] for level in cloudy[:5])
    assert "--file" in shams.refusal("fluctuations", "--place", "Adrar")
