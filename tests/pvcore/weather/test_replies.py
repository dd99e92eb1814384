from email.utils import formatdate
from types import SimpleNamespace

import pytest

from pvcore import ShamsError
from pvcore.site import Site
from pvcore.weather import replies
from pvcore.weather.downloads import download
from pvui.kit.i18n import md
from tests.services import Reply
from tests.sunny import ADRAR

pytestmark = pytest.mark.usefixtures("waits_s")
NOW_S = 1_800_000_000


@pytest.mark.parametrize("status", [408, 429, 500, 502, 503, 504, 507, 520, 524, 529])
def test_a_passing_status_is_tried_three_times(services, waits_s, status):
    services.faults += [Reply(status, "<html>")] * 4
    with pytest.raises(ShamsError, match=rf"\(HTTP {status}\). Shams gave up after three tries"):
        download("open-meteo", ADRAR)
    assert (services.requests, waits_s) == (3, [1, 4])
    assert download("open-meteo", ADRAR).name == "Open-Meteo"


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (Reply(200, "<html>Maintenance</html>"), "A web page came"),
        (Reply(407, ""), "proxy may want you to sign in"),
        (Reply(511, "<html>"), "sign in"),
        (Reply(200, {"properties": {}}), "no usable data"),
        (Reply(200, [1, 2]), "no usable data"),
        (Reply(404, "<html>"), "HTTP 404"),
        (Reply(501, ""), "HTTP 501"),
        (Reply(422, {"header": "It failed.", "messages": ["Too long a range."]}), r"\(Too long a range\)"),
        (Reply(422, {"detail": [{"loc": ["query", "start"], "msg": "Field required"}]}), "Field required"),
        (Reply(400, {"error": True, "reason": "No such model"}), "No such model"),
    ],
)
def test_a_refusal_is_explained_and_not_tried_again(services, reply, message):
    services.faults.append(reply)
    with pytest.raises(ShamsError, match=message):
        download("nasa-power", ADRAR)
    assert services.requests == 1


@pytest.mark.parametrize(
    "body",
    [
        {"error": True, "reason": "timeoutReached"},
        "Unexpected error while streaming data: timeoutReached",
        '{"latitude":27.8,"daily":{"time":["2006-01-01"Unexpected error while streaming data: timeoutReached',
    ],
)
def test_an_error_inside_a_200_is_tried_again_and_quoted(services, tmp_path, body):
    services.faults += [Reply(200, body)] * 4
    with pytest.raises(ShamsError, match=r"timeoutReached\). Shams gave up after three tries"):
        download("open-meteo", ADRAR)
    assert not list(tmp_path.iterdir())
    assert download("open-meteo", ADRAR).name == "Open-Meteo"


@pytest.mark.parametrize(
    ("asked", "wait_s"),
    [("45", 45), ("0", 1), ("-5", 1), ("soon", 1), (formatdate(NOW_S + 30, usegmt=True), 30)],
)
def test_retry_after_is_obeyed(services, waits_s, monkeypatch, asked, wait_s):
    monkeypatch.setattr(replies, "time", SimpleNamespace(time=lambda: NOW_S))
    services.faults.append(Reply(503, "", retry_after=asked))
    download("open-meteo", ADRAR)
    assert waits_s == [wait_s]


def test_a_long_pause_is_left_to_the_user(services, waits_s):
    services.faults.append(Reply(503, "", retry_after="1800"))
    with pytest.raises(ShamsError, match="a pause of 30 min"):
        download("pvgis", ADRAR)
    assert (services.requests, waits_s) == (1, [])


def test_the_fifth_download_in_a_minute_waits_for_the_next(services, waits_s):
    download("open-meteo", ADRAR)
    assert services.allowance.calls["Daily"] == pytest.approx(157, abs=0.5)
    told = []
    for longitude_deg in range(1, 5):
        assert waits_s == []
        download("open-meteo", Site(28, longitude_deg), on_wait=told.append)
    assert waits_s == [60] and "for the minute. Trying again in 1 min." in str(told[0])


def test_a_minutes_limit_that_says_when_it_ends(services, waits_s):
    body = {"error": True, "reason": "Minutely API request limit exceeded. Please try again in one minute."}
    services.faults.append(Reply(429, body, retry_after="12"))
    download("open-meteo", ADRAR)
    assert waits_s == [12]


@pytest.mark.parametrize(
    ("period", "message"),
    [
        ("Hourly", "for the hour. Try again in an hour"),
        ("Daily", "for the day. Try again after midnight UTC"),
    ],
)
def test_a_longer_limit_is_named_and_not_waited_for(shams, services, waits_s, period, message):
    services.allowance.calls[period] = 10_000
    assert message in shams.refusal("size", "--place", "Adrar", "--download", "open-meteo")
    assert (services.requests, waits_s) == (1, [])


def test_a_services_words_stay_text(services):
    services.faults.append(Reply(400, {"message": "**a** [b](c) {site}\n\x1b[2J\u202e\ud800" + "x" * 999}))
    with pytest.raises(ShamsError) as raised:
        download("pvgis", ADRAR)
    assert str(raised.value).isprintable() and len(str(raised.value)) < 300
    assert r"\*\*a\*\* \[b\]\(c\) \{site\}" in md(raised.value.note)
