"""Materials that are turned from stock and described by a data file."""

from pathlib import Path

STARTER_FILE = Path(__file__).with_name("starter.toml")
