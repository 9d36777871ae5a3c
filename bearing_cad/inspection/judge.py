"""From the readings to a verdict: the sizes, then the fit, then the fit in service."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from .. import units as u
from ..design import Design
from ..spec import Entry
from .findings import Finding, Inspection, in_words, rounded, shown
from .fit import FitJudge, bored_later, judge_copy
from .measurements import Measurements, read_measurements, zones
from .service import least_in_service, service_rows
from .sizes import judge_sizes

# With no coefficient, a finding stands only if it holds from none up to this one, the highest for a nylon.
_LARGEST_EXPANSION = 120e-6
_FAR_FROM_USUAL = 2


def inspect_design(design: Design, entry: Entry) -> Inspection:
    taken = read_measurements(design, entry)
    expansion, warmer = taken.expansion_of(design), taken.temperature - design.measuring_temp
    findings = _findings(design, taken, (expansion or 0) * warmer)
    remarks = []
    own, largest = design.material.expansion, u.EXPANSION.convert(_LARGEST_EXPANSION, "mm", design.units)
    if expansion is not None and not _is_credible(expansion, own, largest):
        advice = "It depends on the expansion that was given, which is far from this material's: check it."
        findings = _whatever_the_expansion(findings, _findings(design, taken, (own or largest) * warmer), advice)
    if expansion is None and abs(warmer) > 0.5:
        advice = "It depends on the temperature: give expansion, or measure at the design temperature."
        findings = _whatever_the_expansion(findings, _findings(design, taken, largest * warmer), advice)
        remarks.append(
            "The sizes are NOT corrected for temperature, as the manual gives no coefficient: "
            "give expansion, or measure at the design temperature."
        )
    if taken.expansion is not None and own is not None:
        unit = u.EXPANSION.unit(design.units)
        remarks.append(
            f"The sizes are corrected by the expansion that was given, and not by the design's {u.plain(own)} {unit}."
        )
    toleranced = [*(name for name, size in design.dimensions.items() if size.toleranced), *zones(design)]
    missing = tuple(name for name in toleranced if name not in findings)
    if missing:
        remarks.append(f"Not measured, so not judged: {in_words(missing)}.")
    remarks += _fit_remarks(design, taken, findings)
    return Inspection(design, taken, tuple(findings.values()), tuple(remarks), missing)


def _findings(design: Design, taken: Measurements, strain: float) -> dict[str, Finding]:
    findings = judge_sizes(design, taken.sizes, strain)
    if design.fit:
        FitJudge(design, design.fit, taken.sizes, strain, findings).judge()
        findings |= _in_service(design, findings)
    elif "wall" in design.dimensions:
        judge_copy(design, taken.sizes, findings)
    return findings


def _is_credible(expansion: float, own: float | None, largest: float) -> bool:
    return own / _FAR_FROM_USUAL <= expansion <= own * _FAR_FROM_USUAL if own else expansion <= largest


def _whatever_the_expansion(
    plain: Mapping[str, Finding], corrected: Mapping[str, Finding], advice: str
) -> dict[str, Finding]:
    """A size that is too large one way and too small the other may be right in between."""

    def side(finding: Finding) -> tuple[str, bool]:
        return finding.verdict, finding.verdict == "reject" and finding.value.low < (finding.min or 0)

    return {
        id: finding
        if side(finding) == side(corrected.get(id, finding))
        else replace(finding, verdict="unverified", advice=advice)
        for id, finding in plain.items()
    }


def _in_service(design: Design, findings: Mapping[str, Finding]) -> dict[str, Finding]:
    """This part's clearance, less what the duty's heat and water take from the design's."""
    fitted, least = findings.get("clearance"), least_in_service(design)
    if not fitted or not design.fit or least is None or least >= design.fit.clearance.min:
        return {}
    left = rounded(design, fitted.value.scaled(1, least - design.fit.clearance.min))
    seizes = left.low <= 0 and fitted.verdict == "accept" and not fitted.advice
    advice = "The shaft may seize in service." if left.low <= 0 else ""
    id = "clearance_in_service"
    return {id: Finding(id, None, left, None, None, "reject" if seizes else "reference", advice)}


def _fit_remarks(design: Design, taken: Measurements, findings: Mapping[str, Finding]) -> Iterator[str]:
    if design.fit is None:
        if "wall" in design.dimensions:
            yield "The fit is not judged: the bush is a copy, drawn from its own sizes."
        return
    if "clearance" not in findings:
        later = bored_later(design)
        yield "The clearance is not judged: " + (
            "the bush is bored after fitting. Give fitted_bore then." if later else "no size that sets it is measured."
        )
        return
    for name in ("housing", "shaft"):
        if name not in taken.sizes and not (name == "housing" and "fitted_bore" in taken.sizes):
            yield f"The {name} is not measured, so its drawing limits stand in."
    grips = [(row.grip[0], row.temperature) for row in service_rows(design) if row.grip]
    if grips and design.fit.interference and (grip := findings.get("interference")):
        least, temperature = min(grips)
        left = grip.value.low + least - design.fit.interference.min
        keeps = f"keeps {shown(design, left)} of grip" if left > 0 else "may have no grip left"
        yield f"At {design.temperature_text(temperature)} this part {keeps}."
