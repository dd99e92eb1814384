from dataclasses import replace

import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.data import DATA_DIR
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability import size
from pvcore.site import Site, find_place
from pvcore.site.towns import largest_towns
from pvcore.weather import atlas_record, monthly_record, trust
from pvcore.weather.atlas import Atlas, atlas
from tools import check_atlas
from tools.build_atlas import REFERENCE_GHI, corrected, leave_one_out_errors
from tools.real_records import PYRANOMETER, stations


@pytest.fixture(scope="module")
def known(shared):
    return stations(shared / "weather")


@pytest.fixture(scope="module")
def ground(known):
    return [station for station in known if station.is_in_region and station.kind == PYRANOMETER]


def said(site):
    return " ".join(map(str, size(site).notes))


def test_annual_ghi_is_within_3_percent_leave_one_out():
    assert max(map(abs, leave_one_out_errors(atlas()).values())) < 0.03
    assert atlas().correction == pytest.approx(corrected(atlas(), REFERENCE_GHI).correction)
    for site, ghi in REFERENCE_GHI.items():
        assert atlas_record(site).power_w.mean() * 0.024 == pytest.approx(ghi, rel=0.03)


def assert_quoted(trials, quoted):
    """What users are told, to its rounding."""
    lolps, costs = np.transpose(trials)
    assert len(trials) == quoted.records
    assert (min(lolps), max(lolps)) == pytest.approx((quoted.least_lolp, quoted.most_lolp), abs=0.0006)
    assert (min(costs), max(costs)) == pytest.approx((quoted.least_cost, quoted.most_cost), abs=0.006)


def test_sizes_hold_on_the_regions_records(known):
    trials = {station: check_atlas.trial(station) for station in known if station.is_in_region}
    assert_quoted(list(trials.values()), trust.ATLAS_IN_REGION)
    assert 0.008 <= np.median([lolp for s, (lolp, _) in trials.items() if s.kind == PYRANOMETER]) <= 0.012
    for station, (lolp, cost_ratio) in trials.items():
        assert lolp <= 0.02, station.site
        # Algiers is a reanalysis, with too few dull days of its own: what holds on pyranometers is too large
        # for it.
        assert cost_ratio <= (1.3 if station.site.name == "Algiers" else 1.15), station.site


def test_sizes_hold_abroad(known):
    trials = [check_atlas.trial(station) for station in known if not station.is_in_region]
    lolps, costs = np.transpose(trials)
    assert np.mean(lolps <= 0.02) >= 0.9 and np.median(costs) <= 1.25
    assert_quoted(trials, trust.ATLAS_ABROAD)


@pytest.mark.parametrize(("inside", "quoted"), [(True, trust.MEANS_IN_REGION), (False, trust.MEANS_ABROAD)])
def test_true_means_hold_everywhere(known, inside, quoted):
    assert_quoted([check_atlas.on_true_means(s) for s in known if s.is_in_region == inside], quoted)
    assert quoted.most_lolp <= 0.02


def test_nine_years_in_ten_gives_what_its_note_says(ground):
    holds = [check_atlas.years_that_hold(station) for station in ground]
    assert (np.concatenate(holds).sum(), sum(map(len, holds))) == (118, 134)
    assert min(map(np.mean, holds)) == 5 / 7


def test_the_north_has_a_pyranometers_dull_days_and_the_sahara_keeps_its_own():
    """In southern Spain, winter's 5th percentile of clearness is 0.21."""
    undulled = Atlas(atlas().correction, dulling=0)
    assert np.quantile(atlas().quantiles(Site(38, -1.3))[[11, 0, 1]], 0.05) == pytest.approx(0.2, abs=0.02)
    for name in ("Adrar", "Béchar", "Ghardaïa", "Laghouat", "Tamanrasset"):
        assert np.array_equal(atlas().quantiles(find_place(name)), undulled.quantiles(find_place(name)))
    oran = find_place("Oran")
    assert atlas().quantiles(oran).mean(1) == pytest.approx(undulled.quantiles(oran).mean(1), rel=0.003)


@pytest.mark.parametrize(
    ("edge", "outwards"), [((18, 2), (-1, 0)), ((39, -4), (1, 0)), ((25, -9), (0, -1)), ((30, 12), (0, 1))]
)
def test_no_jump_at_the_regions_edge(edge, outwards):
    def at(steps_deg):
        return Site(*(np.array(edge) + steps_deg * np.array(outwards)).tolist())

    for step_deg in (0, 3):
        assert size(at(step_deg + 0.01)).cost == pytest.approx(size(at(step_deg - 0.01)).cost, rel=0.01)
    means = hourly_yield(atlas_record(at(0)), at(0)).ghi_kwh_m2[:7300].reshape(20, 365).mean(0)[15::30][:12]
    inside, outside = (size(at(d), record=monthly_record(at(d), 0.95 * means)).cost for d in (-0.01, 0.01))
    assert outside == pytest.approx(inside, rel=0.01)


def test_abroad_is_a_first_estimate_with_a_margin_and_an_offer(shams):
    niamey = find_place("Niamey")
    record = atlas_record(niamey)
    as_if_measured = hourly_yield(replace(record, source="file"), niamey)
    assert hourly_yield(record, niamey).kwh_per_kwp == pytest.approx(0.8 * as_if_measured.kwh_per_kwp)
    sized = shams.json("size", "--place", "Niamey")
    assert "first estimate" in sized["warnings"][0] and "20% less sun" in sized["warnings"][0]
    assert "--download" in sized["notes"][-1]
    assert sized["ghi_kwh_m2_day"] == pytest.approx(record.power_w.mean() * 0.024)
    assert "first estimate" not in said(find_place("Tamanrasset"))


def test_every_large_town_has_weather():
    sites = [town.site for town in largest_towns()[::10]]
    for site in (site for site in sites if site.latitude_deg <= 60):
        assert 0.25 < atlas().quantiles(site).mean() < 0.75, site


@pytest.mark.parametrize("site", [Site(-16.8, 179.99), Site(-16.8, -180), Site(60, 15), Site(-54.8, -68.3)])
def test_the_date_line_and_both_ends(site):
    assert size(site).lolp <= 0.01


def test_the_sea_and_a_far_island():
    with pytest.raises(ShamsError, match="at sea"):
        atlas_record(Site(0, -30))
    assert "is at sea" in said(Site(37.8, 5))
    assert "lacks this island" in said(Site(-15.93, -5.72))


def test_shipped_data_is_under_8_mb():
    assert sum(path.stat().st_size for path in DATA_DIR.rglob("*") if path.is_file()) < 8e6
