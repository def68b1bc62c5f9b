"""Where things are in the checkout."""

from pathlib import Path

ENVIRONMENT = Path(__file__).resolve().parents[1]
ROOT = ENVIRONMENT.parent
NOTEBOOKS = ROOT / "notebooks"
TARGET = ROOT / "target"
REPRODUCED = TARGET / "reproduced"

# The launcher's own files. They lie outside target/, so `mvn clean` spares a running JupyterLab.
STATE = ROOT / ".tdilab"
