"""Ostan's epidemiology, data handling and commands. Nothing here imports Qt.

The stable interface is the command line and the project file. Every sub-package is private.
"""

__version__ = "5.0.0"
__all__ = ["__version__"]
