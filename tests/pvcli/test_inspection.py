import csv

import pytest

from pvcore.data import DATA_DIR
from pvcore.loggers.samples import TEMPLATE
from tools.real_records import real_records


def test_every_real_logger_file(shams, shared):
    with (shared / "loggers" / "expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert len(rows) == 18
    for row in rows:
        path, known_site = shared / "loggers" / row["file"], row["lat"] != "unknown"
        for site in [(), ("--lat", row["lat"].strip("~"), "--lon", row["lon"].strip("~"))][: 1 + known_site]:
            if row["outcome"] in ("ask", "refuse"):
                assert "--" in shams.refusal("inspect", path, *site)
            if row["outcome"] != "refuse":
                read = shams.json("inspect", path, *site, *row["options"].split())
                assert (read["quantity"], read["step_s"]) == (row["quantity"], int(row["step_s"])), path
                assert read["total_kwh"] == pytest.approx(
                    float(row["total_kwh"]), rel=float(row["tolerance"])
                ), path


def test_every_real_daily_record(shams, shared):
    files = {"Algiers": "dz_algiers*", "Fuente Álamo": "es_fuente*", "Jumilla": "es_jumilla*"}
    for site, record in real_records(shared / "weather").items():
        [path] = (shared / "weather").glob(files.get(site.name, "dz_sahara5*"))
        read = shams.json("inspect", path, "--lat", site.latitude_deg, "--lon", site.longitude_deg)
        assert read["total_kwh"] == pytest.approx(record.total_kwh, rel=1e-3), site
    assert "--station" in shams.refusal("inspect", *(shared / "weather").glob("dz_sahara5*"))


def test_a_pv_log_asks_for_its_size_and_brings_its_site(shams):
    log = DATA_DIR / "samples" / "golden-pv-log.csv.gz"
    assert "UTC-7" in shams.text("inspect", log)
    assert "--data-kwp" in shams.refusal("size", "--file", log)
    assert shams.json("size", "--file", log, "--data-kwp", 3.4)["years"] == pytest.approx(2.6, abs=0.1)


def test_the_template_reads_and_a_missing_file_is_named(shams, tmp_path):
    assert "cannot be opened" in shams.refusal("inspect", tmp_path / "log.csv")
    (tmp_path / "log.csv").write_text(TEMPLATE)
    assert shams.json("inspect", tmp_path / "log.csv")["total_kwh"] == pytest.approx(2.725)


def test_every_file_with_a_known_fault(shams, shared):
    with (shared / "faults" / "expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert len(rows) == 34
    for row in rows:
        path = shared / "faults" / row["file"]
        total = pytest.approx(float(row["total_kwh"]), rel=float(row["tolerance"]))
        if row["quantity"] == "load":
            sized = shams.json("size", "--place", "Adrar", "--load-file", path)
            assert sized["battery_useful_kwh"] / sized["c_s"] == total, path
            continue
        asks = row["options"] and shams.run("inspect", path)[0] == 2
        for options in [row["options"].split()] + [[]] * (not asks):
            read = shams.json("inspect", path, *options)
            assert (read["quantity"], str(read["step_s"] or "")) == (row["quantity"], row["step_s"]), path
            assert read["total_kwh"] == total and row["start"] in ("", read["start"]), path


def test_a_monthly_table_sizes_as_its_typed_means_do(shams, tmp_path):
    means = [3.8, 4.7, 5.8, 7.0, 7.2, 7.4, 7.4, 7.0, 6.3, 5.0, 4.0, 3.5]
    path, site = tmp_path / "means.csv", ("--place", "Adrar")
    path.write_text("Month,GHI (kWh/m2)\n" + "".join(f"{m},{mean}\n" for m, mean in enumerate(means, 1)))
    assert shams.json("inspect", path)["monthly_kwh_m2_day"] == means
    assert "3.80 4.70" in shams.text("inspect", path, *site)
    typed = shams.json("size", *site, "--monthly", ",".join(map(str, means)))
    assert shams.json("size", *site, "--file", path) == typed


def test_a_project_is_no_log(shams, tmp_path):
    shams.text("design", "--place", "Adrar", "--save", tmp_path / "farm.json")
    assert "is a Shams project" in shams.refusal("inspect", tmp_path / "farm.json")
