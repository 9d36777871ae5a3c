"""TOML and JSON specs."""

import json
import re
import tomllib
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...errors import InputError, quoted, refusal
from .text import read_text

MAX_DOCUMENT_BYTES = 2_000_000
MAX_TOML_BYTES = 100_000
MAX_NESTING = 8


def read_document(path: Path, encoding: str | None, notices: list[str]) -> list[dict[str, Any]]:
    """The file's tables of keys: one, or several from a JSON list."""
    if path.suffix.lower() == ".json":
        content = _parsed(read_text(path, encoding, notices, MAX_DOCUMENT_BYTES), _load_json, str(path))
    else:
        content = parse_toml(read_text(path, encoding, notices, MAX_TOML_BYTES), str(path))
    tables = content if isinstance(content, list) else [content]
    if not tables or not all(isinstance(table, dict) and table for table in tables):
        raise refusal("", "holds no keys and values", str(path))
    return tables


def parse_toml(text: str, where: str) -> dict[str, Any]:
    if re.search(r"^[^=#\n]*?(?:\.[^.=\n]*){20}=", text, re.MULTILINE):
        raise _too_deep(where)  # tomllib is quadratic in the parts of a dotted key
    return _parsed(text, tomllib.loads, where)


def _too_deep(where: str) -> InputError:
    return refusal("", f"is nested deeper than the limit of {MAX_NESTING}", where)


def _parsed(text: str, load: Callable[[str], Any], where: str) -> Any:
    try:
        try:
            content = load(text)
        except (tomllib.TOMLDecodeError, json.JSONDecodeError):
            content = load(_plain_punctuation(text))
    except RecursionError:
        raise _too_deep(where) from None
    except InputError as error:
        raise error.located(where) from None
    except ValueError as error:
        line = re.search(r"line ([0-9]+)", str(error))
        lines, language = text.split("\n"), "TOML" if load is tomllib.loads else "JSON"
        shown = f": {quoted(lines[int(line[1]) - 1].strip())}" if line and int(line[1]) <= len(lines) else ""
        hint = "; a value with a unit, a fit or a comma needs quotes" if shown and language == "TOML" else ""
        raise refusal("", f"is not valid {language}: {str(error)[:120]}{shown}{hint}", where) from None
    if _depth(content) > MAX_NESTING:
        raise _too_deep(where)
    return content


def _plain_punctuation(text: str) -> str:
    """Undo what a word processor does to quotes, spaces and minus signs, outside proper strings."""

    def mend(match: re.Match[str]) -> str:
        if match["proper"]:
            return match.group()
        if match["curly"] is not None:
            return json.dumps(match["curly"], ensure_ascii=False)
        return "-" if match.group() in "−–" else " "

    proper = r'(?P<proper>"(?:[^"\\\n]|\\.)*"|#[^\n]*)'
    curly = r"[“”„‘](?P<curly>[^\n]{0,600}?)[“”’](?=\s*(?:[,:\]}#]|$))"
    return re.sub(rf"{proper}|{curly}|[−–\u00a0\u202f\u2009\u200b]", mend, text, flags=re.MULTILINE)


def _load_json(text: str) -> Any:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        for key, times in Counter(key for key, _ in pairs).items():
            if times > 1:
                raise refusal(quoted(key)[1:-1], "is given more than once")
        return dict(pairs)

    return json.loads(text, object_pairs_hook=unique)


def _depth(content: object) -> int:
    level, depth = [content], 0
    while level and depth <= MAX_NESTING:
        groups = [item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list)]
        level, depth = [child for group in groups for child in group], depth + 1
    return depth
