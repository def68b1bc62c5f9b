"""Messages to the user. They go to standard error, which leaves standard output to results."""

import sys

BAD_INPUT = 2


class LauncherError(Exception):
    """A failure that is reported as a message and an exit status, with no stack trace."""

    def __init__(self, message: str, status: int = 1) -> None:
        super().__init__(message)
        self.status = status


def say(message: str) -> None:
    """Print a message on standard error."""
    print(f"tdilab: {message}", file=sys.stderr, flush=True)
