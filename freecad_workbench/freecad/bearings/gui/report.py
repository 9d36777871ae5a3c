"""The worker's answers as rich text. Everything that came from a user is escaped."""

from __future__ import annotations

from collections import Counter
from html import escape
from typing import Any, Sequence

from .. import settings
from .qt import COLOURS

_WORST_FIRST = ("fail", "unverified", "warn", "pass", "skipped")


def coloured(text: str, status: str) -> str:
    return f'<span style="color: {COLOURS.get(status, COLOURS["skipped"])}">{escape(text)}</span>'


def _table(title: str, rows: list[list[str]]) -> str:
    cells = "".join(
        f"<tr><td>{escape(row[0])}&nbsp;&nbsp;</td><td style='white-space: nowrap'><b>{escape(row[1])}</b></td></tr>"
        for row in rows
    )
    return f"<p><b>{title}</b></p><table>{cells}</table>" if rows else ""


def _links(keys: Sequence[str]) -> str:
    """Each leads to its field."""
    fields = settings.fields()
    return ", ".join(f'<a href="{key}">{escape(fields[key]["label"])}</a>' for key in keys if key in fields)


def design_html(reply: dict[str, Any]) -> str:
    checks = sorted(reply["checks"], key=lambda check: _WORST_FIRST.index(check[0]))
    return "".join(
        [
            _table(f"Machining sizes, {reply['design']['units']}", reply["sizes"]),
            "<p><b>Checks</b>",
            *(f"<br>{coloured(f'{status.upper()}: {message}', status)}" for status, message in checks),
            "</p>",
            _table("Results", reply["results"]),
            _table("Assumed", reply["assumed"]),
        ]
    )


def verdict_html(reply: dict[str, Any], status: str, verdict: str) -> str:
    needs = _links(reply["needs"])
    lines = [
        f"<b>{escape(reply['title'])}</b>",
        f"<b>{coloured(status.upper(), status)}</b> {coloured(verdict, status)}",
    ]
    return "<br>".join(lines + ([f"To settle it, give: {needs}"] if needs else []))


def problems_html(general: list[str], keys: list[str]) -> str:
    marked = [f"{coloured('Check', 'fail')} {_links(keys)}"] if keys else []
    return "<br>".join([*(coloured(cause, "fail") for cause in general), *marked])


def tally(candidates: list[dict[str, Any]]) -> str:
    counts = Counter(candidate["verdict"] for candidate in candidates)
    return f"{len(candidates)} candidates: " + ", ".join(f"{count} {verdict}" for verdict, count in counts.items())


def comparison_html(candidates: list[dict[str, Any]]) -> str:
    """Each candidate that has a spec is a link to its place in the list."""
    parts = ["<b>Best first. Click a name to use it.</b>"]
    for index, candidate in enumerate(candidates):
        cells, name = dict(candidate["cells"]), escape(candidate["labels"][0])
        link = f'<a href="{index}">{name}</a>' if candidate["spec"] else name
        reason = cells.pop("Reason")
        facts = "; ".join(f"{label.lower()} {text}" for label, text in list(cells.items())[2:] if text)
        lines = [
            f"<b>{link}: {coloured(candidate['verdict'], candidate['verdict'])}</b>",
            escape(facts),
            escape(reason),
            escape(f"Likewise: {', '.join(candidate['labels'][1:])}.") if candidate["also"] else "",
        ]
        parts.append(f"<p>{'<br>'.join(filter(None, lines))}</p>")
    return "".join(parts)
