import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import bikesim

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="It needs /proc and a shell.")


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def test_a_missing_java_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(bikesim.JavaNotFoundError, match=r"no java in JAVA_HOME.*Java 17"):
        bikesim.Server()
    monkeypatch.delenv("JAVA_HOME")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(bikesim.JavaNotFoundError, match=r"no java on PATH.*Java 17"):
        bikesim.Server()


@on_linux
def test_an_old_java_is_named(monkeypatch, tmp_path):
    java = tmp_path / "bin/java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho java.lang.UnsupportedClassVersionError >&2; exit 1\n")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(bikesim.JavaNotFoundError, match="too old"):
        bikesim.Server()


def test_a_bad_flag_is_named():
    with pytest.raises(bikesim.RefusedError, match="Did you mean --trucks"):
        bikesim.Server(truks=2)


@on_linux
def test_an_interrupted_request_leaves_no_stale_reply(city):
    with bikesim.Server(scenario=city) as server:
        usual = signal.signal(signal.SIGALRM, signal.default_int_handler)
        os.kill(server.pid, signal.SIGSTOP)
        signal.setitimer(signal.ITIMER_REAL, 0.5)
        with pytest.raises(KeyboardInterrupt):
            server.request("reset")
        signal.signal(signal.SIGALRM, usual)
        os.kill(server.pid, signal.SIGCONT)

        assert len(server.request("ask", policy="online")["routes"]) == 3
    assert not is_running(server.pid)
    with pytest.raises(bikesim.BikesimError, match="closed"):
        server.request("reset")


@on_linux
def test_java_ends_with_a_killed_parent_though_a_fork_holds_its_input_open(city):
    script = (
        "import bikesim, os, sys\n"
        "server = bikesim.Server(scenario=sys.argv[1])\n"
        "if os.fork(): print(server.pid, flush=True)\n"
        "sys.stdin.read()"
    )
    command = [sys.executable, "-c", script, city]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as parent:
        java = int(parent.stdout.readline())
        assert is_running(java)
        parent.kill()
        deadline = time.monotonic() + 60
        while is_running(java) and time.monotonic() < deadline:
            time.sleep(0.1)
        assert not is_running(java)
