"""The life factors. Their charts are lost, so only the points of the worked examples are known."""

from collections.abc import Mapping
from typing import Any

from ... import units as u
from ..common.duty import hottest
from ..tables import interpolate
from ..worksheet import Worksheet

FACTOR_KEYS = ("a_q", "a_t", "a_s", "a_b", "load_direction", "heat_dissipation", "shaft_finish")
WHERE_TO_READ = {
    "a_q": "a_q from Figs. 15 to 17 (known for a finished bush with load_direction down or up)",
    "a_t": "a_t from Fig. 18 (known for heat_dissipation poor at 20 to 85 °C, and good at 80 °C)",
    "a_s": "a_s from Fig. 19 (known for a shaft_finish up to Ra 0.4 µm)",
    "a_b": "a_b from Fig. 20 (known for 40 to 100 mm)",
}

_SIZE = {40: 0.95, 80: 0.75, 100: 0.65}
_FINISH = {0.3: 1.0, 0.4: 0.85}
_TEMPERATURE = {"poor": {20.0: 0.6, 50.0: 0.5, 85.0: 0.2}, "good": {80.0: 0.5}}
_DIRECTION = {"down": 1.8, "up": 1.0}


def life_factors(ws: Worksheet, bore: float | None) -> dict[str, float | None]:
    """Each factor by its key, or None where it is unknown. A slide plate has no `bore`."""
    spec = ws.spec
    finish = None if spec.shaft_finish is None else max(spec.shaft_finish, 0.3)
    direction: float | None = 1.0
    if spec.type == "bush":
        direction = None if spec.condition == "supplied" else _DIRECTION.get(spec.load_direction or "")
    heat = _TEMPERATURE.get(spec.heat_dissipation or "", {})
    return {
        "a_b": _factor(ws, "a_b", "Size factor", _SIZE if bore else {0: 1.0}, bore or 0, "Fig. 20"),
        "a_q": _factor(ws, "a_q", "Load factor", {0: direction} if direction else {}, 0, "Figs. 15 to 17"),
        "a_t": _factor(ws, "a_t", "Temperature factor", heat, hottest(ws), "Fig. 18"),
        "a_s": _factor(ws, "a_s", "Finish factor", _FINISH, finish, "Fig. 19"),
    }


def _factor(
    ws: Worksheet, key: str, label: str, points: Mapping[Any, float], at: float | None, chart: str
) -> float | None:
    label = f"{label} a{key[-1].upper()}"
    if getattr(ws.spec, key) is not None:
        return ws.given(key, label, u.NUMBER)
    if at is None or not points or not min(points) <= at <= max(points):
        return None
    if key == "a_q" and ws.spec.type != "slide-plate":
        return ws.setting(key, label, points[at], f"as in section 5.9's examples, since {chart} are lost", u.NUMBER)
    if at in points:
        return ws.setting(key, label, points[at], f"{chart}, as read in the text", u.NUMBER, "manual")
    value = interpolate(list(points), list(points.values()), at)
    return ws.setting(key, label, value, f"interpolated between the known points of the lost {chart}", u.NUMBER)
