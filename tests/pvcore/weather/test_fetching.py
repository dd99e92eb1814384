import shutil
import socket
import ssl
import subprocess

import pytest

from pvcore import ShamsError
from pvcore.weather import fetching
from pvcore.weather.downloads import download
from tests.services import BROKEN_CONNECTIONS, MockServices
from tests.sunny import ADRAR

pytestmark = pytest.mark.usefixtures("waits_s")


def refusal():
    with pytest.raises(ShamsError) as raised:
        download("open-meteo", ADRAR)
    assert raised.value.setting == "download"
    return str(raised.value)


@pytest.fixture
def closed_port():
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{unheard.getsockname()[1]}"


@pytest.fixture
def use_proxy(monkeypatch):
    def use(url):
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        for name in ("http_proxy", "https_proxy"):
            monkeypatch.setenv(name, url)

    return use


@pytest.mark.parametrize("fault", BROKEN_CONNECTIONS)
def test_a_broken_connection_is_tried_three_times(services, waits_s, fault):
    services.faults += [fault] * 3
    assert "broke before its answer was complete. Shams gave up after three tries" in refusal()
    assert (services.requests, waits_s) == (3, [1, 4])
    services.faults += [fault] * 2
    assert len(download("open-meteo", ADRAR).power_w) == 7305


@pytest.mark.parametrize("fault", ["silent", "stalled"])
def test_a_slow_service_is_not_taken_for_a_missing_network(services, monkeypatch, fault):
    monkeypatch.setattr(fetching, "TIMEOUTS_S", (5, 0.1))
    services.faults += [fault] * 3
    assert "took too long to answer. Shams gave up after three tries" in refusal()


def test_each_pause_is_explained(services):
    services.faults.append("closed")
    told = []
    download("open-meteo", ADRAR, on_wait=told.append)
    assert list(map(str, told)) == [
        "The connection to Open-Meteo broke before its answer was complete. Trying again in 1 s."
    ]


def test_the_parts_before_a_failure_are_not_asked_for_again(services):
    services.faults += [None, None, "reset", "reset", "reset"]
    refusal()
    services.reset()
    download("open-meteo", ADRAR)
    assert services.requests == 2


def test_a_refused_connection_is_reported_at_once(monkeypatch, closed_port, waits_s):
    monkeypatch.setenv("SHAMS_DOWNLOAD_HOST", f"http://{closed_port}")
    assert "cannot be reached" in refusal() and waits_s == []


@pytest.mark.parametrize(
    ("error", "pauses_s"),
    [(socket.gaierror(socket.EAI_AGAIN, "no name server"), []), (TimeoutError("timed out"), [1, 4])],
)
def test_no_network(monkeypatch, waits_s, error, pauses_s):
    def fail(*_):
        raise error

    monkeypatch.setattr(socket, "getaddrinfo", fail)
    assert "cannot be reached" in refusal() and waits_s == pauses_s


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl, to make a certificate")
def test_a_certificate_is_refused_until_it_is_trusted(monkeypatch, tmp_path, waits_s):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=mock -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*request.split(), "-keyout", key, "-out", certificate], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    with MockServices(tls) as secure:
        monkeypatch.setenv("SHAMS_DOWNLOAD_HOST", secure.url)
        message = refusal()
        assert all(words in message for words in ("certificate", "signed", "date and time", "proxy"))
        assert (secure.requests, waits_s) == (0, [])
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(certificate))
        secure.faults += ["closed", "cut short"]
        assert download("open-meteo", ADRAR).name == "Open-Meteo"


def test_a_handshake_with_what_does_not_speak_tls(services, monkeypatch):
    monkeypatch.setenv("SHAMS_DOWNLOAD_HOST", services.url.replace("http:", "https:"))
    assert "The secure connection (TLS) to Open-Meteo failed" in refusal()


def test_a_proxy_that_is_down_is_named_without_its_password(use_proxy, closed_port, waits_s):
    use_proxy(f"http://amel:sesame@{closed_port}")
    message = refusal()
    assert "The proxy did not let" in message and "sesame" not in message and waits_s == []


def test_a_proxy_that_refuses_a_tunnel(services, use_proxy, monkeypatch, closed_port):
    monkeypatch.setenv("SHAMS_DOWNLOAD_HOST", f"https://{closed_port}")
    use_proxy(services.url)
    assert "The proxy did not let" in refusal()


def test_a_connection_that_breaks_behind_a_proxy_is_tried_again(services, use_proxy, waits_s):
    use_proxy(services.url)
    services.faults.append("closed")
    download("open-meteo", ADRAR)
    assert waits_s == [1]


@pytest.mark.parametrize("name", ["SHAMS_DOWNLOAD_HOST", "REQUESTS_CA_BUNDLE"])
def test_a_wrong_setting_is_named(monkeypatch, closed_port, name):
    monkeypatch.setenv("SHAMS_DOWNLOAD_HOST", f"https://{closed_port}")
    monkeypatch.setenv(name, "/nowhere")
    assert name in refusal()
