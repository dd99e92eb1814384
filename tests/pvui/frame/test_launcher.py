import socket
from types import SimpleNamespace

from pvui.frame.launcher import shared_hosts


def test_the_address_to_share_comes_from_the_machines_own_list(monkeypatch):
    cards = {"lo": "127.0.0.1", "wifi": "192.0.2.7", "unplugged": "192.0.2.9"}
    monkeypatch.setattr(
        "psutil.net_if_addrs",
        lambda: {n: [SimpleNamespace(family=socket.AF_INET, address=a)] for n, a in cards.items()},
    )
    monkeypatch.setattr(
        "psutil.net_if_stats", lambda: {name: SimpleNamespace(isup=name != "unplugged") for name in cards}
    )
    assert shared_hosts("0.0.0.0") == ["192.0.2.7"]
