"""Start the server behind ``shams app``."""

import ctypes
import errno
import ipaddress
import os
import platform
import socket
import sys

from pvcore.messages import Note, ShamsError, require_between
from pvui import APP_DIR
from pvui.frame import patches, warming

_WILDCARDS = ("0.0.0.0", "::")
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8
_MALLOC_OPTIONS = {_M_ARENA_MAX: 1, _M_MMAP_THRESHOLD: 8 << 20, _M_TRIM_THRESHOLD: 64 << 20}
"""Each run is a new thread. With one heap for all, it reuses memory in place of asking for fresh pages."""


def _require_free(host: str, port: int) -> None:
    require_between(port, 1, 65535, Note("The port"), "port")
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) in (errno.EADDRINUSE, errno.EACCES):
            raise ShamsError(
                "Port {port} is in use or reserved. If Shams is already running, open it in the browser; or "
                "else choose another port.",
                setting="port",
                port=port,
            ) from error
        raise ShamsError(
            "“{host}” is not an address of this machine. Use 0.0.0.0 to let a class in.",
            setting="host",
            host=host,
        ) from error


def shared_hosts(host: str) -> list[str]:
    """What others type to reach this server.

    It comes from the machine's own list, with no look-up outside.
    """
    if host not in _WILDCARDS:
        return [f"[{host}]" if ":" in host else host]
    import psutil

    up = {name for name, status in psutil.net_if_stats().items() if status.isup}
    listed = [entry for name, entries in psutil.net_if_addrs().items() if name in up for entry in entries]
    addresses = [ipaddress.ip_address(entry.address) for entry in listed if entry.family == socket.AF_INET]
    return [str(address) for address in addresses if not (address.is_loopback or address.is_link_local)] or [
        "localhost"
    ]


def _tune_for_many_visitors() -> None:
    # The matrices are small, so a linear-algebra thread would only spin on a core that a visitor needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # The thread that sends a page's first lines must win the interpreter from the one that writes the rest.
    sys.setswitchinterval(0.001)
    if platform.libc_ver()[0] == "glibc":
        for option, value in _MALLOC_OPTIONS.items():
            ctypes.CDLL(None).mallopt(option, value)


def serve(host: str, port: int, *, open_browser: bool) -> None:
    _require_free(host or "?", port)
    hosts = shared_hosts(host)
    urls = " or ".join(f"http://{name}:{port}" for name in hosts)
    print(f"Shams is at {urls}" if host == "localhost" else f"Share this address: {urls}")
    if host != "localhost":
        print("Anyone on this network can use it, without a password. If they cannot, check the firewall.")
    print("Press Ctrl+C to stop.", flush=True)

    _tune_for_many_visitors()
    from streamlit.web import cli

    patches.spare_needless_work()
    options = {
        "server.address": host,
        "server.port": port,
        "browser.serverAddress": hosts[0].strip("[]"),
        "logger.hideWelcomeMessage": "true",
        **({} if open_browser else {"server.headless": "true"}),
    }
    patches.put_runs_in_order()
    warming.start()
    cli.main(["run", str(APP_DIR / "app.py"), *(f"--{name}={value}" for name, value in options.items())])
