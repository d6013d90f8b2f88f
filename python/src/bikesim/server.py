"""A client of ``bikesim serve``."""

import contextlib
import json
import logging
import os
import subprocess
import threading
import weakref
from collections import deque
from collections.abc import Iterator, Mapping
from typing import IO, Any, cast

import numpy as np

from bikesim import java
from bikesim.errors import BikesimError, JavaNotFoundError, RefusedError

Message = dict[str, Any]

_PROTOCOL_VERSION = 1
_BAD_INPUT = 2
_LOG = logging.getLogger("bikesim")


class Server:
    """A Java process that runs one city, for use by one thread at a time.

    Each keyword is a flag of ``bikesim run``: ``truck_capacity=[20, 8]`` stands for
    ``--truck-capacity 20,8``, and ``carry_over=True`` for ``--carry-over``. Whatever the simulator
    warns of goes to the logger ``bikesim``.
    """

    def __init__(self, **flags: object) -> None:
        self._process = subprocess.Popen(
            [*java.command(), "serve", *_arguments(flags)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            # Ctrl-C is for the Python program to handle, and a notebook goes on after it.
            start_new_session=True,
        )
        self._stop = weakref.finalize(self, _stop, self._process, os.getpid())
        self._requests = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)
        self._last_words: deque[str] = deque(maxlen=40)
        self._relay = threading.Thread(
            target=_relay, args=(self._process.stderr, self._last_words), daemon=True
        )
        self._relay.start()
        self._unanswered = 1
        self._unused_worlds: list[int] = []
        self.greeting: Message = self._latest_reply()
        if self.greeting["version"] != _PROTOCOL_VERSION:
            self.close()
            raise BikesimError("The jar is of another release than this package. Install it again.")

    @property
    def pid(self) -> int:
        """The Java process's id."""
        return self._process.pid

    def request(self, op: str, **fields: object) -> Message:
        """Returns the reply to one request, or raises :class:`RefusedError`."""
        if not self._stop.alive:
            raise BikesimError("The simulator has been closed.")
        while self._unused_worlds:
            self._send({"op": "discard", "world": self._unused_worlds.pop()})
        self._send({"op": op, **fields})
        reply = self._latest_reply()
        if "error" in reply:
            raise RefusedError(reply["error"])
        return reply

    def discard_later(self, world: int) -> None:
        """Frees a copy with the next request. The garbage collector may call this at any time."""
        self._unused_worlds.append(world)

    def close(self) -> None:
        """Ends the process, as does the end of this object or of Python."""
        self._stop()

    def __enter__(self) -> "Server":
        return self

    def __exit__(self, *fault: object) -> None:
        self.close()

    def _send(self, request: Message) -> None:
        line = json.dumps(request, default=_plain).encode() + b"\n"
        # An interrupted request may have left a reply behind, which could fill the pipe.
        if self._unanswered:
            self._latest_reply()
        try:
            self._requests.write(line)
            self._unanswered += 1
            self._requests.flush()
        except OSError:
            raise self._failure() from None

    def _latest_reply(self) -> Message:
        while not (line := self._replies.readline()).startswith(b'{"version"'):
            if not line:
                raise self._failure()
            # Java itself may print here, as when it cannot start.
            _note(line, self._last_words)
        self._unanswered -= 1
        return cast(Message, json.loads(line))

    def _failure(self) -> BikesimError:
        code = self._process.wait()
        self._relay.join(timeout=5)
        self.close()
        words = "\n".join(self._last_words)
        if "UnsupportedClassVersionError" in words:
            return JavaNotFoundError(f"This Java is too old. {java.NEEDS_JAVA}")
        if code == _BAD_INPUT:
            return RefusedError(words.rpartition("bikesim: ")[2])
        return BikesimError(f"The simulator ended with exit code {code}.\n{words}".rstrip())


def _arguments(flags: Mapping[str, object]) -> Iterator[str]:
    for key, value in flags.items():
        flag = "--" + key.replace("_", "-")
        if value is True:
            yield flag
        elif value is not None and value is not False:
            yield f"{flag}={_text(value)}"


def _text(value: object) -> str:
    if isinstance(value, Mapping):
        return ",".join(f"{key}={each}" for key, each in value.items())
    if isinstance(value, list | tuple | np.ndarray):
        return ",".join(map(str, value))
    return str(value)


def _plain(value: object) -> object:
    """NumPy's numbers go as Python's, and dates and paths as text."""
    return value.tolist() if isinstance(value, np.generic | np.ndarray) else str(value)


def _note(line: bytes, last_words: deque[str]) -> str:
    text = line.decode(errors="replace").rstrip()
    last_words.append(text)
    return text


def _relay(stream: IO[bytes], last_words: deque[str]) -> None:
    with stream:
        for line in stream:
            text = _note(line, last_words)
            # That line ends the process, and becomes an exception.
            if not text.startswith("bikesim: "):
                _LOG.warning("%s", text)


def _stop(process: "subprocess.Popen[bytes]", owner: int) -> None:
    if os.getpid() != owner:
        return  # A forked child must leave its parent's simulator alone.
    process.terminate()
    for pipe in (process.stdin, process.stdout):
        with contextlib.suppress(OSError):
            cast(IO[bytes], pipe).close()
    try:
        process.wait(timeout=10)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
