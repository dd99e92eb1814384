from streamlit.testing.v1 import AppTest


def page(wait_s):
    from pvui.kit import waiting

    waiting._PATIENCE_S = wait_s
    with waiting.progress_if_slow("Searching") as progress:
        progress(0.25)
        progress(0.5)


def test_a_bar_is_drawn_only_once_the_wait_is_long_and_then_goes(monkeypatch):
    shares = []
    monkeypatch.setattr("pvui.kit.waiting._PATIENCE_S", 1.0)
    monkeypatch.setattr("streamlit.progress", lambda share: Bar(shares).progress(share))
    assert not AppTest.from_function(page, args=(60,)).run().exception and shares == []
    assert not AppTest.from_function(page, args=(-1,)).run().exception and shares == [0.25, 0.5, None]


class Bar:
    def __init__(self, shares):
        self.shares = shares

    def progress(self, share):
        self.shares.append(share)
        return self

    def empty(self):
        self.shares.append(None)
