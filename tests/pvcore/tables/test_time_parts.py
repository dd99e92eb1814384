from tests.sunny import csv_text, sunlight


def test_minutes_after_a_point(reads_as):
    quarters = sunlight(2, "15min")
    reads_as(quarters, csv_text(quarters, "Date,Heure,GHI (W/m2)", "%F,%H.%M"))
