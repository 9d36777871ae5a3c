"""Chemical resistance, from each manual's table. What a table does not rate is unknown, never a pass."""

import re

from ... import units as u
from ...design import Status
from ...errors import suggestion
from ..tables import read_csv
from ..worksheet import Worksheet
from .duty import hottest

_VERDICTS: dict[str, tuple[Status, str]] = {
    "good": ("pass", "resistant"),
    "limited": ("warn", "limited resistance"),
    "unknown": ("warn", "unknown, as the rating is illegible"),
    "bad": ("fail", "not resistant"),
}
_SYNONYMS = {
    "seawater": "sea water",
    "salt water": "sea water",
    "saltwater": "sea water",
    "fresh water": "water",
    "freshwater": "water",
    "river water": "water",
    "drinking water": "water",
    "petrol": "gasoline",
    "gasolene": "gasoline",
    "diesel fuel": "diesel",
    "diesel oil": "diesel",
    "lubricating oil": "mineral oil",
    "caustic soda": "sodium hydroxide",
}


def split_medium(text: str) -> tuple[str, float | None]:
    """The medium's name as the tables spell it, and its strength in per cent.

    >>> split_medium("Sulfuric Acid, 5%"), split_medium("Seawater")
    (('sulphuric acid', 5.0), ('sea water', None))
    """
    text = text.lower().replace("sulf", "sulph").replace("aluminum", "aluminium")
    text = re.sub(r"\bconc(entrated|\.)?", "100%", text)
    match = re.search(r"([0-9]+(?:[.,][0-9]+)?) ?%", text)
    name = text.replace(match.group(), " ") if match else text
    name = " ".join(re.sub(r"[-_,()]|\baqueous\b", " ", name).split())
    return _SYNONYMS.get(name, name), float(match.group(1).replace(",", ".")) if match else None


def check_medium(ws: Worksheet) -> None:
    medium = ws.spec.medium
    if medium is None:
        return
    table = read_csv(ws.manual.chemical_table) if ws.manual.chemical_table else ()
    name, strength = split_medium(medium)
    rows = [row for row in table if row["medium"] == name]
    if not rows:
        hint = suggestion(name, {row["medium"] for row in table}, 0.8) or "."
        message = f"Resistance to {medium} is unknown: the manual does not list it{hint}"
        ws.check("medium", "warn", message, ws.manual.short_name)
        return
    row = _governing(rows, strength)
    status, verdict = _VERDICTS[row["verdict"]]
    rated = float(row["percent"]) if row["percent"] else None
    message = f"{medium}: {verdict} (rated {row['rating']}{f' at {rated:g} %' if rated else ''})."
    temperature = hottest(ws)
    if status != "fail" and rated and (strength is None or strength > rated):
        status, message = "warn", f"{message} At any higher strength it is unknown."
    if status != "fail" and row["celsius"] and temperature is not None:
        tested = ws.from_metric(float(row["celsius"]), u.TEMPERATURE)
        if temperature > tested:
            status, message = "warn", f"{message} Above {ws.show(tested, u.TEMPERATURE)} it is unknown."
    ws.check("medium", status, message, ws.cite(row["source"]))


def _governing(rows: list[dict[str, str]], strength: float | None) -> dict[str, str]:
    """The weakest listed solution that is at least as strong; with no strength given, the strongest."""
    rows = sorted(rows, key=lambda row: float(row["percent"] or 100))
    return next((r for r in rows if strength is not None and float(r["percent"] or 100) >= strength), rows[-1])
