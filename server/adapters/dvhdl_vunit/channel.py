"""The exchange of JSON lines with dvhdl."""

from __future__ import annotations

import json
import os
import queue
import sys
import threading
from contextlib import suppress
from typing import Any, Dict

Message = Dict[str, Any]

MARK = b"\x1edvhdl "


class Channel:
    """Takes the standard streams for itself. The script reads an empty input, and all that it prints goes one way."""

    def __init__(self) -> None:
        self._input = os.fdopen(os.dup(0), "rb")
        self._output = os.fdopen(os.dup(1), "wb")
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(1, 2)
        self._requests: queue.Queue[Message] = queue.Queue()
        threading.Thread(target=self._listen, daemon=True).start()

    def send(self, message: Message) -> None:
        # The script may have put buffers of its own there, or closed them.
        with suppress(AttributeError, ValueError):
            sys.stdout.flush()
            sys.stderr.flush()
        self._output.write(MARK + json.dumps(message).encode() + b"\n")
        self._output.flush()

    def receive(self) -> Message:
        return self._requests.get()

    def _listen(self) -> None:
        for line in self._input:
            self._requests.put(json.loads(line))
        # dvhdl has gone, and a script that hangs must not outlive it.
        os._exit(1)
