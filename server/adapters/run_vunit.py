"""Runs a VUnit script for dvhdl. server/src/project/imports/vunit/protocol.ts has the messages."""

from dvhdl_vunit.session import serve

if __name__ == "__main__":
    serve()
