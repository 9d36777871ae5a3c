"""The manuals, and what can be looked up across them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from ..errors import quoted, refusal, suggestion
from ..spec import KEYS, Spec
from ..spec.model import DRAWING
from . import hiex, machined, nycast, orkot, rexroth, thorplas
from .book import Part
from .hooks import HOOKS
from .manual import Manual

MANUALS: tuple[Manual, ...] = (thorplas.MANUAL, orkot.MANUAL, nycast.MANUAL, rexroth.MANUAL, hiex.MANUAL)
_BY_MANUAL = {id: manual for manual in MANUALS for id in manual.materials}
_EVERY_PART = {"format", "name", "type", "material", "units", "medium", "material_density"}


class _Materials(Mapping[str, Manual]):
    """Every shipped material's manual. A data file is read only when its material is asked for."""

    _ids = (*_BY_MANUAL, *machined.SHIPPED)

    def __getitem__(self, id: str) -> Manual:
        return machined.shipped(id) if id in machined.SHIPPED else _BY_MANUAL[id]

    def __contains__(self, id: object) -> bool:
        return id in self._ids

    def __iter__(self) -> Iterator[str]:
        return iter(self._ids)

    def __len__(self) -> int:
        return len(self._ids)


MATERIALS: Mapping[str, Manual] = _Materials()


def manual_of(spec: Spec) -> Manual:
    """The manual of a spec's material. A shop's own has its id as the one key of `materials`."""
    return machined.own(spec.material_data) if spec.material_data else MATERIALS[str(spec.material)]


def keys_of(manual: Manual, kind: str) -> list[str]:
    """Every key that applies to a part, in the spec's order."""
    read = {*_EVERY_PART, *manual.methods[kind].keys, *(key for hook in HOOKS for key in hook.keys(kind))}
    return [name for name, key in KEYS.items() if name in read or key.group == DRAWING]


@cache
def catalogue() -> tuple[tuple[str, Part], ...]:
    """Every catalogue part, with its material."""
    return tuple(
        (next(iter(manual.materials)), part)
        for manual in MANUALS
        if manual.catalogue
        for part in manual.catalogue.parts()
    )


def part_key(text: str) -> str:
    """
    >>> part_key("pm 2020-hx")
    'PM2020HX'
    """
    return re.sub(r"[\s_-]", "", text).upper()


@cache
def _by_number() -> dict[str, list[tuple[str, Part]]]:
    index: dict[str, list[tuple[str, Part]]] = {}
    for material, part in catalogue():
        index.setdefault(part.number, []).append((material, part))
    return index


def find_part(number: str, outer_diameter: float | None = None) -> tuple[str, Part]:
    """The part and its material. `outer_diameter`, in mm, tells apart parts that share a number."""
    found = _by_number().get(part_key(number))
    if not found:
        hint = suggestion(part_key(number), _by_number(), 0.6, 3) or "; see bearing-cad catalog"
        raise refusal("part", f"unknown part number {quoted(number)}{hint}")
    if len(found) == 1:
        return found[0]
    for material, part in found:
        if outer_diameter and abs((part.outer_diameter or 0) - outer_diameter) < 0.5:
            return material, part
    sizes = " or ".join(f"{part.outer_diameter:g}" for _, part in found)
    raise refusal("part", f"{found[0][1].number} comes with OD {sizes} mm: which? Give outer_diameter or housing")


def filtered_catalogue(words: Iterable[str]) -> list[tuple[str, Part]]:
    """The parts that every word matches. A number of up to three digits is a bore; any other word, a fragment."""

    def matches(word: str, material: str, part: Part) -> bool:
        if re.fullmatch(r"[1-9][0-9]{0,2}", word):
            return part.inner_diameter == int(word)
        return any(
            part_key(word) in part_key(text)
            for text in (part.number, material, part.type, part.description, MATERIALS[material].citation)
        )

    return [entry for entry in catalogue() if all(matches(word, *entry) for word in words)]
