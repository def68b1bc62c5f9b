"""The code behind `environment/tdilab`.

The subpackage `notebooks` runs in a virtual environment that has Jupyter. Everything else needs
only the standard library.
"""
