"""The design: everything that solids, drawings and reports need, as plain data."""

import builtins
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Literal, NoReturn, TypeVar

from ..units import LENGTH, TEMPERATURE, Units, plain
from .features import Feature
from .fingerprint import fingerprint_of
from .finishes import Finishes
from .installation import Installation
from .pieces import Piece
from .records import Check, Result, Step
from .sizes import Size

F = TypeVar("F")
K = TypeVar("K")
V = TypeVar("V")

Fitting = Literal["press", "freeze", "bond"]
NoteGroup = Literal["machining", "fitting", "service"]

NOT_FOR_MANUFACTURE = "NOT FOR MANUFACTURE"
NOT_AFFILIATED = "bearing-cad is not affiliated with the maker."


class Frozen(dict[K, V]):
    """A read-only dict that, unlike a mapping proxy, can be sent to another process."""

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("a design cannot be changed")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[type, tuple[dict[K, V]]]:
        return type(self), (dict(self),)


@dataclass(frozen=True)
class Fit:
    """A bush in its housing over all tolerances. Interference and clearance are diametral.

    `closure` is the loss of bore per unit of interference, for a part that is machined to size.
    """

    shaft: Size
    housing: Size
    bore: Size
    clearance: Size
    required_clearance: float
    interference: Size | None = None
    closure: float | None = None


@dataclass(frozen=True)
class FitAt:
    """The least and most diametral clearance, and interference (`grip`), over all tolerances at one temperature."""

    temperature: float
    clearance: tuple[float, float]
    grip: tuple[float, float] | None


@dataclass(frozen=True)
class Material:
    """`expansion` is per degree of the job's scale; None where the manual gives none."""

    id: str
    name: str
    manual: str
    density: float
    density_assumed: bool
    expansion: float | None


@dataclass(frozen=True)
class Paperwork:
    """Title block entries and the user's choices for the outputs."""

    drawing_number: str
    revision: str
    project: str
    customer: str
    drawn: str
    checked: str
    date: str
    quantity: int
    sheet: str | None
    scale: float | None
    projection: Literal["first", "third"]
    mid_tolerance: bool


@dataclass(frozen=True)
class Design:
    """A sized bearing. Lengths are in `units`; dimensions hold at `measuring_temp`.

    `mating` holds what the shop machines around the part. `inputs` is the spec as it was written.
    `duty_stated` is whether it gave a load, a speed or a requirement. `service_temps` are the coldest and hottest.
    """

    name: str
    units: Units
    type: str
    part: str | None
    material: Material
    measuring_temp: float
    dimensions: Mapping[str, Size]
    features: tuple[Feature, ...]
    fit: Fit | None
    mating: Mapping[str, Size]
    results: Mapping[str, Result]
    checks: tuple[Check, ...]
    steps: tuple[Step, ...]
    grouped_notes: Mapping[NoteGroup, tuple[str, ...]]
    stock: str
    bought: bool
    inputs: Mapping[str, str]
    paperwork: Paperwork
    duty_stated: bool
    service_temps: tuple[float, float] | None
    fit_over_temperature: tuple[FitAt, ...]
    fitting: Fitting | None
    finishes: Finishes | None
    pieces: tuple[Piece, ...]
    installation: Installation | None

    @property
    def status(self) -> Literal["pass", "warn", "fail"]:
        found = {check.status for check in self.checks}
        if "fail" in found:
            return "fail"
        return "warn" if "warn" in found or self.unverified else "pass"

    @property
    def unverified_checks(self) -> list[Check]:
        """The checks that the duty calls for, and that could go either way."""
        return [check for check in self.checks if check.unverified]

    @property
    def unverified(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(check.id for check in self.unverified_checks))

    @property
    def headline(self) -> str:
        """The verdict in a sentence or two."""
        failed = [check.id for check in self.checks if check.status == "fail"]
        warned = [check.id for check in self.checks if check.status == "warn" and not check.unverified]
        if failed:
            said = [f"Fails: {_listed(failed)}."]
        elif self.unverified:
            said = [f"Not proven. Unverified: {_listed(self.unverified)}."]
        elif not self.duty_stated:
            said = []
        else:
            said = ["No check fails." if warned else "Passes for the stated duty."]
        if not self.duty_stated:
            said.append("No duty is stated, so only the sizes are checked.")
        if warned and not failed:
            said.append(f"To decide: {_listed(warned)}.")
        return " ".join(said)

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(note for group in self.grouped_notes.values() for note in group)

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint_of(
            {field.name: getattr(self, field.name) for field in fields(self)} | {"status": self.status}
        )

    @property
    def assumptions(self) -> list[Step]:
        return [step for step in self.steps if step.origin == "assumed"]

    @property
    def mm_per_unit(self) -> float:
        return LENGTH.convert(1.0, self.units, "mm")

    @property
    def axial_size(self) -> str:
        """The name of the dimension that spans the part along Z."""
        return "thickness" if "thickness" in self.dimensions else "length"

    def temperature_text(self, value: float) -> str:
        return f"{plain(value, 1)} {TEMPERATURE.unit(self.units)}"

    def nominal(self, name: str) -> float:
        return self.dimensions[name].nominal

    def nominal_mm(self, name: str) -> float:
        return self.nominal(name) * self.mm_per_unit

    def features_of(self, kind: builtins.type[F]) -> list[F]:
        return [feature for feature in self.features if isinstance(feature, kind)]

    def at_mid_tolerance(self) -> "Design":
        return replace(self, dimensions=Frozen({k: v.at_mid() for k, v in self.dimensions.items()}))


def label_of(name: str) -> str:
    return re.sub(r"\b(pv|od)\b", lambda word: word[0].upper(), name.replace("_", " ").capitalize(), flags=re.I)


def _listed(ids: Iterable[str]) -> str:
    return ", ".join(id.replace("_", " ") for id in dict.fromkeys(ids))
