"""The commands that are the Java program: script, simulate, combine, sensitivity and triage."""

import sys
from io import BufferedReader

from launcher import jar, jdk
from launcher.processes import hand_over

_INCUBATOR_WARNING = b"WARNING: Using incubator modules"


def run(arguments: list[str]) -> int:
    """Run the Java program in the caller's directory."""
    defaults = ["-Djava.awt.headless=true"]
    if sys.stderr.isatty():
        # The program sees only our pipe, so it cannot tell.
        defaults.append("-Dtdilab.progress=true")
    command = [str(jdk.java()), *jdk.options(*defaults), "-jar", str(jar.ensure()), *arguments]
    return hand_over(command, read_errors=_relay)


def _relay(errors: BufferedReader) -> None:
    """Copy the JVM's standard error to ours, without a warning that no option turns off."""
    # The warning comes before the program starts, so up to there the output is whole lines.
    for line in errors:
        if line.startswith(_INCUBATOR_WARNING):
            break
        _write(line)
    while chunk := errors.read1():
        _write(chunk)


def _write(chunk: bytes) -> None:
    sys.stderr.buffer.write(chunk)
    sys.stderr.buffer.flush()
