"""The Java kernel's specification: JJava with the library and the start-up script."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from launcher import jar, jdk, venvs
from launcher.files import write_whole
from launcher.layout import STARTUP_SCRIPT

NAME = "java"
DISPLAY_NAME = "Java (tdilab)"

Spec = dict[str, Any]


def jjava() -> Path:
    """JJava's jar, installed first if need be."""
    return venvs.users() / "share" / "jupyter" / "kernels" / "java" / "jjava.jar"


def in_checkout() -> Spec:
    """The kernel that runs from this checkout, with everything that it needs made ready."""
    return spec(jar.ensure(), jjava(), STARTUP_SCRIPT)


def spec(library: Path, jjava_jar: Path, startup: Path) -> Spec:
    """The contents of kernel.json for the given files."""
    # JJava's own launcher would start a second JVM, with whichever `java` is on PATH.
    options = jdk.options(
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
        "-Djava.awt.headless=true",
        "-Dfile.encoding=UTF-8",
        "-XX:+UseParallelGC",
    )
    plain = {
        "argv": [str(jdk.java()), *options, "-jar", str(jjava_jar), "{connection_file}"],
        "display_name": DISPLAY_NAME,
        "language": "java",
        "interrupt_mode": "message",
        "env": {},
        "metadata": {"tdilab": True},
    }
    return with_variables(
        plain, {"JJAVA_CLASSPATH": library, "JJAVA_STARTUP_SCRIPTS_PATH": startup}
    )


def with_variables(kernel: Spec, variables: Mapping[str, Path]) -> Spec:
    """The same kernel with more environment variables."""
    # Jupyter expands $NAME in these values.
    escaped = {name: str(path).replace("$", "$$") for name, path in variables.items()}
    return {**kernel, "env": {**kernel["env"], **escaped}}


def write(kernel: Spec, folder: Path) -> None:
    """Write kernel.json into a folder."""
    write_whole(folder / "kernel.json", json.dumps(kernel, indent=2).encode())
