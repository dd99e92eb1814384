import ast
import os
import socket
import sys
from pathlib import Path

import pytest

import tasks


@pytest.fixture
def installs(monkeypatch, tmp_path):
    """The arguments of each pip install that a command asks for."""
    asked = []
    monkeypatch.setattr(tasks, "STAMP", tmp_path / "stamp")
    monkeypatch.setattr(tasks, "PYTHON", Path(sys.executable))
    monkeypatch.setattr(tasks, "make_venv", lambda: None)
    monkeypatch.setattr(tasks, "pip_install", lambda *arguments: asked.append(" ".join(arguments)))
    monkeypatch.setattr(tasks.subprocess, "call", lambda command, cwd: 0)
    return asked


def test_the_first_run_does_not_wait_for_torch_and_the_second_needs_no_internet(installs):
    tasks.main(["run"])
    libraries, itself = installs
    assert "streamlit" in libraries and "torch" not in libraries and "--no-deps" in itself
    tasks.main(["run"])
    assert len(installs) == 2


@pytest.mark.parametrize("command", ["setup", "test", "quick"])
def test_the_other_commands_add_the_rest_once(installs, command):
    tasks.main(["run"])
    tasks.main([command])
    assert installs[-1].endswith(".[dev]") and "--no-deps" not in installs[-1]
    installs.clear()
    assert [tasks.main([again]) for again in (command, "run")] == [0, 0] and installs == []


@pytest.mark.parametrize(
    ("own", "others", "chosen"),
    [
        ("3.14 linux x86_64", {"python3.12": "3.12 linux x86_64"}, [sys.executable]),
        (
            "3.15 linux x86_64",
            {"python3.12": "3.12 linux x86_64", "python3.13": "3.13 linux x86_64"},
            ["python3.13"],
        ),
        ("3.15 win32 AMD64", {"py -3.14": "3.14 win32 AMD64"}, ["py", "-3.14"]),
        (
            "3.14 darwin x86_64",
            {"python3.14": "3.14 darwin x86_64", "python": "3.11 darwin x86_64"},
            ["python"],
        ),
        ("3.9 darwin arm64", {"python3.14": "3.14 darwin arm64"}, ["python3.14"]),
    ],
)
def test_a_supported_python_is_found(monkeypatch, own, others, chosen):
    monkeypatch.setattr(
        tasks, "identify", lambda python: ({sys.executable: own} | others).get(" ".join(python), "")
    )
    assert tasks.supported_python() == chosen


@pytest.mark.parametrize(
    ("own", "message"),
    [
        ("3.15 linux x86_64", "3.11, 3.12, 3.13 or 3.14 .* is 3.15"),
        ("3.14 darwin x86_64", "3.12 or 3.13 .* is 3.14"),
    ],
)
def test_with_none_the_versions_are_named(monkeypatch, own, message):
    monkeypatch.setattr(tasks, "identify", lambda python: own if python == [sys.executable] else "")
    with pytest.raises(SystemExit, match=message):
        tasks.supported_python()


def test_a_real_python_is_identified_and_a_missing_one_is_not():
    assert tasks.identify([sys.executable]).startswith(f"3.{sys.version_info.minor} {sys.platform} ")
    assert tasks.identify(["no-such-python"]) == ""


def test_an_old_python_can_read_the_script():
    assert ast.parse((tasks.ROOT / "tasks.py").read_text(encoding="utf-8"), feature_version=(3, 7)).body


def test_pips_own_failures_are_told_apart(monkeypatch):
    monkeypatch.setattr(tasks, "PYTHON", Path(sys.executable))
    with pytest.raises(SystemExit, match="no-such-part is not built for this computer"):
        tasks.pip_install("--no-index", "no-such-part>=2")
    with socket.socket() as deaf, pytest.raises(SystemExit, match="Check the connection"):
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        index = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        tasks.pip_install("--isolated", "--retries=1", "--index-url", index, "no-such-part")
