"""Specs as TOML text."""

import json
import re
from collections.abc import Mapping

from .model import KEYS

_LITERAL = r"[^\x00-\x08\x0b-\x1f\x7f]*"


def toml_value(value: object) -> str:
    """
    >>> print(toml_value('6.5"'), toml_value([1.5, True]))
    "6.5\\"" [1.5, true]
    """
    return json.dumps(value, ensure_ascii=False, default=str).replace("\x7f", "\\u007f")


def _written(value: object) -> str:
    """A text of many lines stays readable, where TOML lets it stand as it is."""
    if isinstance(value, str) and "\n" in value and "'''" not in value + "''" and re.fullmatch(_LITERAL, value):
        return f"'''\n{value}'''"
    return toml_value(value)


def spec_toml(values: Mapping[str, object]) -> str:
    values = {"format": 1, **values}
    return "".join(f"{key} = {_written(values[key])}\n" for key in KEYS if key in values)
