"""Numbers as people write them: fractions, decimal commas, grouped thousands."""

import math
import re
import unicodedata

from ..errors import quoted

MAX_TEXT = 500

_GROUPED = r"[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9/])(?:[.,][0-9]+)?"
_FRACTION = r"(?:[0-9]+[ -])?[0-9]+/[0-9]+(?![.,]?[0-9])"
DECIMAL = r"(?:[0-9]+(?:[.,][0-9]+)*(?:\.(?![.0-9]))?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?"
NUMBER = rf"(?:{_FRACTION}|{_GROUPED}|{DECIMAL})"

THOUSANDS_OR_DECIMAL = r"[1-9][0-9]{0,2}%s[0-9]{3}"
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("″“”„", '"')
    | dict.fromkeys("′‘’", "'")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\ufeff\u200e\u200f", "")
)


def tidy(text: str) -> str:
    """Plain signs, quotes and spaces, and vulgar fractions spelt out.

    >>> tidy("6½″"), tidy("−2\u00a0℃")
    ('6 1/2"', '-2 °C')
    """
    if len(text) > MAX_TEXT:
        raise ValueError(f"longer than {MAX_TEXT} characters")
    if re.search(r"[0-9][⁰¹²³⁴-⁹]", text):
        raise ValueError(f"{quoted(text)} has a superscript digit; write the number out")
    text = re.sub(r"(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", text.translate(_TYPOGRAPHY))
    text = unicodedata.normalize("NFKC", text).replace("⁄", "/").replace("''", '"')
    return " ".join(text.replace("+/-", "±").replace("+-", "±").split())


def shows_decimal_mark(text: str, mark: str) -> bool:
    """Whether the text has a number in which this mark, a comma or a point, cannot be grouping thousands."""
    tokens = re.findall(rf"(?<![0-9,])(?<![0-9]\.)[0-9]+[{mark}][0-9]+(?![0-9]|[.,][0-9])", text)
    return any(not re.fullmatch(THOUSANDS_OR_DECIMAL % f"[{mark}]", token) for token in tokens)


def parse_number(text: str, decimal_comma: bool = False) -> float:
    """One unsigned number. `decimal_comma` says that the text's author is known to write 1,5.

    >>> parse_number("6-1/2"), parse_number("12,5"), parse_number("1,250.5")
    (6.5, 12.5, 1250.5)
    """
    if fraction := re.fullmatch(r"(?:([0-9]+)[ -])?([0-9]+)/([0-9]+)", text):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        if top >= bottom or bottom not in (2, 3, 4, 5, 8, 10, 16, 32, 64, 128):
            raise ValueError(f"{quoted(text)} is not a proper fraction; write limits as 149.96..150")
        return finite(whole) + top / bottom
    if " " in text:
        return finite(float(text.replace(" ", "").replace(",", ".")))
    if re.fullmatch(THOUSANDS_OR_DECIMAL % (r"\." if decimal_comma else ","), text):
        whole_part, rest = text[:-4], text[-3:]
        decimal = f"{whole_part},{rest}" if decimal_comma else f"{whole_part}.{rest}"
        raise ValueError(f"{quoted(text)} is ambiguous: write {whole_part}{rest} or {decimal}")
    if re.fullmatch(r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,})", text):
        text = text.replace(",", "")
    elif re.fullmatch(r"[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+,[0-9]+|(?:\.[0-9]{3}){2,})", text):
        text = text.replace(".", "")
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a number") from None
    return finite(value)


def finite(value: float) -> float:
    if abs(value) > 1e15 or math.isnan(value):
        raise ValueError("not a finite number of a sensible size")
    return float(value)
