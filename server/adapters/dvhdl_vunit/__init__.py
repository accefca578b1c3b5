"""Stands in for the simulator of a VUnit script: VUnit 4.7 and 5, on Python 3.8 or later."""
