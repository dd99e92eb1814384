"""Set up, run and test Shams with nothing but Python: python tasks.py COMMAND

  run     open the dashboard. It installs only what that needs
  setup   install everything: PyTorch, which retrains the network, and the development tools
  test    run every test, those that need no browser first
  quick   run the tests that need no browser

Further arguments go to "shams app" or to pytest.
"""

# This file must also start on a Python too old for Shams, in order to find a newer one.
from __future__ import annotations

import hashlib
import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "installed-requirements.sha256"

MINOR_VERSIONS = (11, 12, 13, 14)
"""Of Python 3: those for which every dependency is built."""
INTEL_MAC, MINOR_VERSIONS_ON_INTEL_MACS = "darwin x86_64", (11, 12, 13)
WHO_ARE_YOU = "import platform, sys; print('%d.%d' % sys.version_info[:2], sys.platform, platform.machine())"

PYTEST = ["-m", "pytest", "--numprocesses=logical", "--maxprocesses=4", "--maxschedchunk=1"]
COMMANDS = {
    "run": ["-m", "pvcli", "app"],
    "setup": [],
    "test": PYTEST,
    "quick": [*PYTEST, "--ignore=tests/browser"],
}
# What pip prints, and what it means. With no connection it finds no version either, so the order matters.
FAILURES = (
    (r"No space left|Errno 28|not enough space", "The disk is full. Make room and run this again."),
    (
        r"CERTIFICATE_VERIFY_FAILED|SSLError",
        "The package index's certificate was refused. Check this computer's clock, and any proxy.",
    ),
    (
        r"NewConnectionError|NameResolutionError|ProxyError|ProtocolError|ConnectTimeout|ReadTimeout",
        "The package index cannot be reached. Check the connection and run this again.",
    ),
    (
        r"No matching distribution found for ([\w.-]+)",
        "{0} is not built for this computer and this Python. docs/installing.md lists those that work.",
    ),
)


def identify(python: list[str]) -> str:
    """Such as "3.12 darwin x86_64", or nothing if this command starts no Python."""
    try:
        found = subprocess.run([*python, "-c", WHO_ARE_YOU], capture_output=True, text=True, timeout=60)
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return found.stdout.strip() if found.returncode == 0 else ""


def versions_for(identity: str) -> list[str]:
    minors = MINOR_VERSIONS_ON_INTEL_MACS if identity.endswith(INTEL_MAC) else MINOR_VERSIONS
    return [f"3.{minor}" for minor in minors]


def is_supported(python: list[str]) -> bool:
    identity = identify(python)
    return identity.partition(" ")[0] in versions_for(identity)


def supported_python() -> list[str]:
    """This one, or else the newest that is installed. Windows finds its own through the py launcher."""
    if is_supported([sys.executable]):
        return [sys.executable]
    own = identify([sys.executable])
    versions, version = versions_for(own), own.partition(" ")[0]
    named = [command for other in versions[::-1] for command in ([f"python{other}"], ["py", f"-{other}"])]
    for python in (*named, ["python3"], ["python"]):
        if is_supported(python):
            print(f"Shams does not run on Python {version} here, so it uses {' '.join(python)}.", flush=True)
            return python
    sys.exit(
        f"Shams needs Python {', '.join(versions[:-1])} or {versions[-1]} on this computer, and this is "
        f"{version}. Install one of those from python.org, beside this one, and run this again."
    )


def make_venv() -> None:
    """One that works is kept. One left by an unsupported or a removed Python is made anew."""
    if is_supported([str(PYTHON)]):
        for module in ("pip", "--version"), ("ensurepip",):
            if subprocess.run([str(PYTHON), "-m", *module], capture_output=True).returncode == 0:
                return
    if subprocess.call([*supported_python(), "-m", "venv", "--clear", str(VENV)]):
        sys.exit(
            "Could not make .venv: see the message above. On Debian or Ubuntu, install python3-venv first."
        )


def requirements() -> list[str]:
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def explain_failure(pip_output: str) -> str:
    for pattern, meaning in FAILURES:
        found = re.search(pattern, pip_output)
        if found:
            return "The install failed. " + meaning.format(*found.groups())
    return "The install failed: see pip's message above."


def pip_install(*arguments: str) -> None:
    command = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", *arguments]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True, errors="replace") as pip:
        complaints = []
        for line in pip.stderr or ():
            sys.stderr.write(line)
            complaints.append(line)
    if pip.returncode:
        sys.exit(explain_failure("".join(complaints)))


def requirements_digest() -> str:
    """Changes with the requirements, and with the folder, to which the install points."""
    listed = b"".join((ROOT / name).read_bytes() for name in ("requirements.txt", "pyproject.toml"))
    return hashlib.sha256(listed + os.fsencode(ROOT)).hexdigest()


def install(*, everything: bool) -> None:
    """The dashboard alone goes without torch, which on Linux brings gigabytes that only retraining uses."""
    to_run, whole = (f"{requirements_digest()} {extent}" for extent in ("to run", "whole"))
    installed = STAMP.read_text() if PYTHON.exists() and STAMP.exists() else ""
    if installed == whole or (installed == to_run and not everything):
        return
    make_venv()
    print("Installing Shams in .venv. This needs the internet and a few minutes, once.", flush=True)
    # Building one of these from source needs compilers, and fails with an error that explains nothing.
    pip_install("--only-binary=:all:", *(line for line in requirements() if not line.startswith("torch")))
    pip_install("--no-deps", "--editable", ".")
    STAMP.write_text(to_run)
    if everything:
        pip_install("--prefer-binary", "--editable", ".[dev]")
        STAMP.write_text(whole)


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in COMMANDS:
        print(__doc__, file=sys.stderr)
        return 2
    name, *further = arguments
    try:
        install(everything=name != "run")
        return subprocess.call([str(PYTHON), *COMMANDS[name], *further], cwd=ROOT) if COMMANDS[name] else 0
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
