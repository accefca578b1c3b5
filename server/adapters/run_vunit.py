"""Runs a VUnit script for dvhdl. server/src/project/imports/vunit/protocol.ts has the messages."""

import sys

if sys.version_info < (3, 8):  # noqa: UP036
    sys.exit(sys.executable + " is older than Python 3.8; name another in DVHDL_PYTHON")

from dvhdl_vunit.session import serve

serve()
