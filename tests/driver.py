"""A real server and a real Chromium, for the browser tests, the benchmarks and the screenshots."""

import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
SHAMS_APP = (sys.executable, "-m", "pvcli", "app", "--no-browser", "--port")
RELEASED = json.loads((ROOT / "tests" / "promises" / "released.json").read_text(encoding="utf-8"))
ADDRESSES = sorted(
    {address.lstrip("/") for address in RELEASED["pages"]}
    | {page.stem.replace("site", "") for page in (ROOT / "pages").glob("*.py")}
)
"""Every page that there is, and every address that was ever released."""
PATIENCE_MS = 60_000
LOOPBACK = ("localhost", "127.0.0.1")
_IS_IDLE = """(app, awaitsWidgets) => app.dataset.testScriptState === "notRunning" &&
  !(awaitsWidgets && app.querySelector("[data-testid=stSkeleton]"))"""
expect.set_options(timeout=PATIENCE_MS)


def find_chromium():
    names = (os.environ.get("SHAMS_CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    """It can reach nothing but loopback. Playwright's routes would do that too, but turn its cache off."""
    rules = ", ".join(["MAP * ~NOTFOUND", *(f"EXCLUDE {host}" for host in LOOPBACK)])
    flags = [f"--host-resolver-rules={rules}", "--no-proxy-server", "--disable-gpu"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=flags)
        yield browser
        browser.close()


class Server:
    def __init__(self, command=SHAMS_APP, cwd=ROOT, env=None):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"http://localhost:{self.port}"
        self.output = tempfile.TemporaryFile()  # noqa: SIM115
        self.process = subprocess.Popen(
            [*command, str(self.port)],
            cwd=cwd,
            env=os.environ | {"PYTHONUNBUFFERED": "1"} | (env or {}),
            stdin=subprocess.DEVNULL,
            stdout=self.output,
            stderr=subprocess.STDOUT,
        )

    def __enter__(self):
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while time.monotonic() < deadline and self.process.poll() is None:
            try:
                socket.create_connection(("localhost", self.port)).close()
                return self
            except OSError:
                time.sleep(0.02)
        self.process.kill()
        raise RuntimeError(f"The server did not start:\n{self.log()}")

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.output.close()

    def log(self):
        self.output.seek(0)
        return self.output.read().decode(errors="replace")


class Visitor:
    """One browser session. It notes every script error and every request that would leave the machine."""

    def __init__(self, browser, server, width=1400, height=1300, **context):
        self.server, self.faults, self.awaits_widgets = server, [], True
        self.context = browser.new_context(
            viewport={"width": width, "height": height}, **{"locale": "en-GB"} | context
        )
        self.context.on("request", self._note_if_outside)
        self.page = self.context.new_page()
        self.page.set_default_timeout(PATIENCE_MS)
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))

    def _note_if_outside(self, request):
        if urlsplit(request.url).hostname not in (*LOOPBACK, None):
            self.faults.append(f"request to {request.url}")

    def open(self, address=""):
        self.page.goto(f"{self.server.url}/{address}")
        self.page.locator("h1, [data-testid=stException]").first.wait_for()
        return self.settle()

    def settle(self):
        """Wait until no script has run for a moment, then check that none failed."""
        app, idle_checks = self.page.get_by_test_id("stApp"), 0
        for _ in range(PATIENCE_MS // 100):
            self.page.wait_for_timeout(100)
            idle_checks = idle_checks + 1 if app.evaluate(_IS_IDLE, self.awaits_widgets) else 0
            if idle_checks == 4:
                break
        assert self.page.get_by_test_id("stException").all_inner_texts() == []
        assert self.faults == []
        return self

    def go(self, title):
        self.page.get_by_test_id("stTopNavLink").get_by_text(title, exact=True).filter(
            visible=True
        ).first.click()
        return self.settle()

    def enter(self, label, text):
        box = self.page.get_by_label(label, exact=True)
        box.fill(str(text))
        box.press("Enter")
        return self.settle()

    def press(self, name, role="button"):
        self.page.get_by_role(role, name=re.compile(re.escape(name).replace("/", r"\/"))).first.click()
        return self.settle()

    def click(self, text):
        self.page.get_by_text(text, exact=True).filter(visible=True).first.click()
        return self.settle()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).click()
        return self.press(option, "option")

    def upload(self, *files, area="stMain"):
        self.page.get_by_test_id(area).locator("input[type=file]").first.set_input_files(files)
        self.page.wait_for_timeout(500)
        return self.settle()

    def download(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).first.click()
        return Path(download.value.path()).read_bytes()

    def sees(self, text):
        expect(self.page.get_by_text(text).filter(visible=True).first).to_be_visible()
        return self

    @property
    def answer(self):
        return self.page.locator(".st-key-answer")
