"""Hi-eX under load: the specific load limit, lubrication regime, life and fatigue."""

from ... import units as u
from ..common import duty
from ..common.duty import Surface
from ..worksheet import Worksheet
from .factors import FACTOR_KEYS, WHERE_TO_READ, life_factors
from .formulas import fluid_life, grease_life, hydrodynamic_pressure, temperature_derating

DUTY_KEYS = (
    *("load", "lubrication", "temp_min", "temp_max", "ambient_temp", "viscosity", "pressure_limit", "pv_limit"),
    *("required_life", "regreasings", "load_frequency", "fatigue_cycles"),
    *FACTOR_KEYS,
    *duty.MOTION_KEYS,
)
FLUIDS = ("oil", "oil-mist", "water", "water-flow")
KNOWN_FATIGUE = (62.5, 1.5e6)  # the one point of Fig. 9 that section 5.9 prints
HOT_GREASE = 150


def check_duty(ws: Worksheet, surface: Surface, bore: float | None, width: float | None = None) -> None:
    """`bore` is None for a slide plate, and `width` is a bush's."""
    _check_temperature(ws)
    duty.check_finish(ws, 0.4, "section 5.6")
    film = _has_full_film(ws, surface, bore, width)
    limit = _check_pressure(ws, surface, film)
    pu = duty.pv(ws, surface, "equation 5.3.1")
    lubrication, pressure, speed = ws.spec.lubrication, surface.pressure, surface.velocity
    if pu is None or pressure is None or speed is None or lubrication is None:
        ws.skip("life", "load, speed and lubrication", "section 5.8")
    elif lubrication == "dry":
        ws.limit("dry_pv", "Dry PV", pu, 0.01, u.PV, "section 4.1")
        ws.limit("dry_speed", "Dry sliding speed", speed, 2.5, u.VELOCITY, "section 4.1")
        ws.check("life", "skipped", "Not checked: the manual gives no life for dry running.", ws.cite("section 4.1"))
    elif film or pu == 0:
        reason = "A full film separates the surfaces" if film and pu else "Nothing slides under load"
        ws.check("life", "pass", f"{reason}, so wear does not limit the life.", ws.cite("section 4.6"))
    else:
        if lubrication not in FLUIDS:
            _check_grease(ws, pu, speed)
        if pressure < limit * (1 - 1e-4):
            _estimate_life(ws, pu, pressure, limit, bore)
        else:
            ws.check(
                "life", "fail", "The bearing is overloaded, so it has no life to estimate.", ws.cite("equation 5.8.1")
            )


def _check_temperature(ws: Worksheet) -> None:
    hottest, coldest, lubrication = duty.hottest(ws), ws.spec.temp_min, ws.spec.lubrication or ""
    if coldest is not None:
        ws.limit("temperature_min", "Lowest temperature", coldest, -150, u.TEMPERATURE, "Table 1", at_least=True)
    if hottest is None:
        ws.skip("temperature", "temp_max; the load limit is that for 70 °C or less", "Table 1")
        return
    ws.limit("temperature", "Temperature", hottest, 250, u.TEMPERATURE, "Table 1")
    for lubricant, limit, advice in (
        ("grease", 80, "Use a silicone or high-temperature grease, and test it."),
        ("oil", 150, "Use a synthetic oil."),
    ):
        if lubrication.startswith(lubricant):
            label = f"For ordinary {lubricant}, temperature"
            ws.limit("lubricant_temperature", label, hottest, limit, u.TEMPERATURE, "section 4.2", "warn", advice)


def _has_full_film(ws: Worksheet, surface: Surface, bore: float | None, width: float | None) -> bool:
    spec, source = ws.spec, "equation 4.4.1"
    if (
        spec.lubrication not in ("oil", "water", "water-flow")
        or not (bore and width)
        or spec.motion not in (None, "rotating")
    ):
        return False
    if spec.viscosity is None or surface.pressure is None or surface.velocity is None:
        ws.skip("hydrodynamic", "load, speed and viscosity", source)
        return False
    inputs = {"U": surface.velocity, "eta": spec.viscosity, "B": width, "Di": bore}
    carried = hydrodynamic_pressure(*inputs.values())
    formula = "U × eta / 7.5 × B / Di"
    ws.step(
        "film_pressure",
        "Pressure that a full film carries",
        carried,
        source,
        formula,
        u.PRESSURE,
        "manual",
        True,
        **inputs,
    )
    film = surface.pressure <= carried
    message = (
        "It runs hydrodynamically."
        if film
        else "It runs on a mixed or boundary film; life is estimated for the latter."
    )
    ws.check("hydrodynamic", "pass" if film else "warn", message, ws.cite(source))
    return film


def _check_pressure(ws: Worksheet, surface: Surface, film: bool) -> float:
    speed, pressure = surface.velocity, surface.pressure
    limit = ws.given("pressure_limit", "Specific load limit", u.PRESSURE, result=True)
    if limit is None:
        base = 140 if speed is None or speed < 0.01 else 90
        if film and speed:
            base = 60
        share = temperature_derating(duty.hottest(ws) or 0)
        limit = base * share
        label = "Specific load limit" if speed is not None else "Specific load limit below 0.01 m/s"
        ws.step(
            "pressure_limit", label, limit, "Table 5 and section 5.1", "p × k", u.PRESSURE, result=True, p=base, k=share
        )
        if speed is None and pressure is not None and 90 * share < pressure <= limit:
            advice = "It passes only below 0.01 m/s; give the speed."
            ws.limit("pressure", "Specific load", pressure, 90 * share, u.PRESSURE, "Table 5", "warn", advice)
            return limit
    if pressure is None:
        ws.skip("pressure", "load", "Table 5")
    else:
        ws.limit("pressure", "Specific load", pressure, limit, u.PRESSURE, "Table 5")
    return limit


def _check_grease(ws: Worksheet, pu: float, speed: float) -> None:
    ws.limit("grease_speed", "Sliding speed", speed, 2.5, u.VELOCITY, "section 5.2", "warn", "Use continuous oil.")
    if (duty.hottest(ws) or 0) > HOT_GREASE:
        ws.limit("pv_hot", "Above 150 °C, PV", pu, 1.0, u.PV, "section 4.2")


def _estimate_life(ws: Worksheet, pu: float, pressure: float, limit: float, bore: float | None) -> None:
    spec, fluid = ws.spec, ws.spec.lubrication in FLUIDS
    high_load = limit / (limit - pressure)
    ws.step(
        "a_e", "High load factor aE", high_load, "equation 5.8.1", "plim / (plim − p)", u.NUMBER, plim=limit, p=pressure
    )
    factors = life_factors(ws, bore)
    known = {key: value for key, value in factors.items() if value is not None}
    effective = 0.0
    if "a_b" in known:
        effective = high_load * pu / known["a_b"]
        ws.step(
            "effective_pv",
            "Effective PV",
            effective,
            "equation 5.8.2",
            "aE × pU / aB",
            u.PV,
            result=True,
            aE=high_load,
            pU=pu,
            aB=known["a_b"],
        )
    if not fluid and spec.pv_limit is not None and effective:
        ws.limit("effective_pv", "Effective PV", effective, spec.pv_limit, u.PV, "Fig. 11")
    elif not fluid:
        ws.skip("effective_pv", "pv_limit, the most effective PV for this speed, from Fig. 11", "Fig. 11")
    missing = [WHERE_TO_READ[key] for key in factors if key not in known]
    if fluid and spec.viscosity is None:
        missing.append("viscosity")
    if missing:
        ws.skip("life", "; ".join(missing), "section 5.8")
        return
    severity = effective / spec.viscosity if fluid and spec.viscosity else effective
    constant, power, source = (fluid_life if fluid else grease_life)(severity)
    inputs = {"epU": effective, "aQ": known["a_q"], "aT": known["a_t"], "aS": known["a_s"]}
    life = constant / severity**power * known["a_q"] * known["a_t"] * known["a_s"]
    formula = f"{constant} / {'(epU / eta)' if fluid else 'epU'} ^ {power} × aQ × aT × aS"
    inputs |= {"eta": spec.viscosity} if fluid and spec.viscosity else {}
    ws.step("life", "Life", life, source, formula, u.HOURS, "manual", True, **inputs)
    usable = life if fluid else _check_regreasing(ws, life, pressure)
    if spec.required_life is None:
        ws.skip("life", "required_life", source)
    else:
        ws.limit("life", "Life", usable, spec.required_life, u.HOURS, source, at_least=True)
    if life > 2000:
        ws.notes.append("For a life over 2000 h, harden the mating surface to 350 HB or more.")


def _check_regreasing(ws: Worksheet, life: float, pressure: float) -> float:
    """Record the regreasing interval and check fatigue. Returns the hours that wear and fatigue leave."""
    spec, label = ws.spec, "Regreasing interval"
    if (duty.hottest(ws) or 0) > HOT_GREASE:
        interval = ws.step(
            "regreasing_interval",
            label,
            min(life / 2, 500),
            "section 4.2",
            "min(LH / 2, 500)",
            u.HOURS,
            result=True,
            LH=life,
        )
    else:
        interval = ws.step(
            "regreasing_interval", label, life / 2, "equation 5.8.5", "LH / 2", u.HOURS, result=True, LH=life
        )
    ws.notes.append(f"Regrease every {ws.show(interval, u.HOURS)}.")
    count = spec.regreasings or 0
    hours = interval * (count + 2)
    if count:
        ws.step(
            "total_life",
            "Life with regreasing",
            hours,
            "equation 5.8.6",
            "LRG × (R + 2)",
            u.HOURS,
            result=True,
            LRG=interval,
            R=count,
        )
    rate = max(
        spec.load_frequency or 0,
        (spec.speed or 0) if spec.motion in ("oscillating", "sliding") or spec.swing_angle else 0,
    )
    if not rate:
        return hours
    cycles = hours * rate * 60
    formula = "LRG × N × 60 × (R + 2)"
    ws.step(
        "cycles",
        "Cycles in that life",
        cycles,
        "equations 5.8.6 and 5.8.7",
        formula,
        u.NUMBER,
        result=True,
        LRG=interval,
        N=rate,
        R=count,
    )
    endurance = ws.given("fatigue_cycles", "Cycles to fatigue", u.NUMBER)
    # The curve falls with load, so its one known point also decides the cases on the far side of it.
    at, known = KNOWN_FATIGUE
    if endurance is None and (u.trim(pressure) == at or (pressure < at) == (cycles <= known)):
        endurance = ws.step("fatigue_cycles", "Cycles to fatigue at 62.5 MPa", known, "section 5.9", kind=u.NUMBER)
    if endurance is None:
        ws.skip("fatigue", "fatigue_cycles, from Fig. 9 at this specific load", "Fig. 9")
        return hours
    if ws.limit(
        "fatigue", "Cycle count", cycles, endurance, u.NUMBER, "Fig. 9", "warn", "Fatigue ends the life first."
    ):
        return hours
    hours = endurance / (60 * rate)
    return ws.step(
        "fatigue_life",
        "Life to fatigue, at most",
        hours,
        "section 5.8",
        "Q / (60 × N)",
        u.HOURS,
        result=True,
        Q=endurance,
        N=rate,
    )
