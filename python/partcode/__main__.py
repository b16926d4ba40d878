"""The `partcode` command that pip installs, and `python -m partcode`."""

import os
import signal
import sys

from ._native import run_command


def main() -> int:
    """Undoes what sets a Python process apart from a native one, and runs the command."""
    # Python would hold Ctrl-C back until the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    # A file that the command opens must not take the place of a standard stream that was closed.
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if stream is None:
            os.open(os.devnull, os.O_RDWR)
    return run_command(["partcode", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
