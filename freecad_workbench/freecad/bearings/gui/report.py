"""The worker's answers as rich text. Everything that came from a user is escaped."""

from __future__ import annotations

from html import escape
from typing import Any

from .qt import COLOURS

_WORST_FIRST = ("fail", "warn", "pass", "skipped")


def coloured(text: str, status: str) -> str:
    return f'<span style="color: {COLOURS[status]}">{escape(text)}</span>'


def _table(rows: list[list[str]]) -> str:
    cells = "".join(f"<tr><td>{escape(row[0])}&nbsp;&nbsp;</td><td><b>{escape(row[1])}</b></td></tr>" for row in rows)
    return f"<table>{cells}</table>"


def design_html(reply: dict[str, Any]) -> str:
    design = reply["design"]
    checks = sorted(design["checks"], key=lambda check: _WORST_FIRST.index(check["status"]))
    return "".join(
        [
            f"<b>Machining sizes, {design['units']}</b>{_table(reply['sizes'])}<p><b>Checks</b>",
            *(
                f"<br>{coloured(check['status'].upper() + ': ' + check['message'], check['status'])}"
                for check in checks
            ),
            f"</p><b>Results</b>{_table(reply['results'])}",
        ]
    )


def verdict_html(reply: dict[str, Any]) -> str:
    status = reply["design"]["status"]
    words = {"pass": "no check fails", "warn": "has warnings", "fail": "fails a check"}[status]
    return f"<b>{coloured(reply['headline'] + ': ' + words, status)}</b>"


def comparison_html(candidates: list[dict[str, Any]]) -> str:
    """Each candidate that has a spec is a link to its place in the list."""
    parts = ["<b>Best first. Click a name to use it.</b>"]
    for index, candidate in enumerate(candidates):
        cells, name = dict(candidate["cells"]), escape(candidate["id"])
        link = f'<a href="{index}">{name}</a>' if candidate["spec"] else name
        reason = cells.pop("Reason")
        facts = "; ".join(f"{label.lower()} {text}" for label, text in list(cells.items())[2:] if text)
        lines = [
            f"<b>{link}: {coloured(candidate['verdict'], candidate['verdict'])}</b>",
            escape(facts),
            escape(reason),
        ]
        parts.append(f"<p>{'<br>'.join(filter(None, lines))}</p>")
    return "".join(parts)
