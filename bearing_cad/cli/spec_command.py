"""A command that takes any spec key as a flag or as a bare KEY=VALUE, in any letter case."""

import re
from pathlib import Path

import click

from ..errors import refusal


class SpecCommand(click.Command):
    """Turns `--shaft 25`, `--shaft=25` and `shaft=25` into `--set shaft=25` before click reads them."""

    def parse_args(self, context: click.Context, words: list[str]) -> list[str]:
        options = [one for one in self.get_params(context) if isinstance(one, click.Option)]
        takes_value = {name: not option.is_flag for option in options for name in option.opts}
        left, plain = list(words), []
        while left and left[0] != "--":
            word = left.pop(0)
            name, equals, value = word.partition("=")
            if name.lower() in takes_value:
                plain += [word, left.pop(0)] if takes_value[name.lower()] and left and not equals else [word]
            elif name.startswith("--") and (key := _flag_key(name)):
                plain += ["--set", f"{key}={value if equals else _take_value(name, key, left)}"]
            elif equals and re.fullmatch(r"\w[\w .-]{0,60}", name) and not _is_file(word):
                plain += ["--set", word]
            else:
                plain.append(word)
        return super().parse_args(context, plain + left)


def _is_file(word: str) -> bool:
    try:
        return Path(word).is_file()
    except OSError:
        return False


def _flag_key(flag: str) -> str:
    """Nothing for a flag that is no key, which click then refuses."""
    from ..spec import KEYS
    from ..spec.parsing import key_hint, key_name

    key = key_name(flag[2:])
    if key in KEYS.keys() - {"format"} or key in ("size", "bore", "diameter"):  # sizing asks what the last two mean
        return key
    hint = key_hint(key.replace("-", "_"), 0.8)
    if hint and "'format'" not in hint:  # that is a slip for --formats
        raise refusal(flag, "no such option" + hint.replace("mean '", "mean '--").replace("_", "-"))
    return ""


def _take_value(flag: str, key: str, left: list[str]) -> str:
    """A switch needs no value, and a unit or a fit may follow a number unquoted: --load 5 kN, --shaft 25 h7."""
    from ..spec import KEYS
    from ..spec.fields import Flag
    from ..spec.quantities import is_unit
    from ..spec.readers.headers import kind_of

    if isinstance(KEYS.get(key), Flag) and not (left and re.fullmatch(r"(?i)true|false|yes|no|[yn01]", left[0])):
        return "true"
    if not left or left[0].startswith("--"):
        raise refusal(flag, "needs a value")
    value, kind = left.pop(0), kind_of(key)
    while (
        kind and left and (is_unit(left[0], kind) or re.fullmatch(r'[A-Za-z]{1,2}[0-9]{1,2}|[0-9]+/[0-9]+"?', left[0]))
    ):
        value += f" {left.pop(0)}"
    return value
