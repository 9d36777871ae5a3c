"""Specs as TOML text."""

import json
from collections.abc import Mapping

from .model import KEYS


def toml_value(value: object) -> str:
    """
    >>> print(toml_value('6.5"'), toml_value([1.5, True]))
    "6.5\\"" [1.5, true]
    """
    return json.dumps(value, ensure_ascii=False, default=str)


def spec_toml(values: Mapping[str, object]) -> str:
    values = {"format": 1, **values}
    return "".join(f"{key} = {toml_value(values[key])}\n" for key in KEYS if key in values)
