"""Writes keys.md from the spec's model and the manuals' methods."""

from pathlib import Path

from bearing_cad import units as u
from bearing_cad.sizing.registry import MANUALS, MATERIALS, keys_of
from bearing_cad.spec import KEYS
from bearing_cad.spec.fields import Choice, Count, Key, Quantity
from bearing_cad.spec.model import GROUPS

INTRO = """# Spec keys

Generated from the models by `make docs`. [Specs and schedules](input.md) says how values are written.
A key that a part has no use for gives a warning.
"""
TYPE_RULE = "With no `type`, the sizes given make it a bush, a flanged bush or a thrust washer."
# One of each kind of material file stands for the rest.
USERS = {manual.short_name.split()[0]: manual for manual in MANUALS} | {
    "plastics": MATERIALS["acetal"],
    "metals": MATERIALS["bronze"],
}


def _values(name: str, key: Key) -> str:
    if isinstance(key, Choice) or name == "material":
        return ", ".join(key.choices if isinstance(key, Choice) else MATERIALS)
    if isinstance(key, Quantity):
        return u.with_unit(f"{u.plain(key.low)} to {u.plain(key.high)}", key.kind.metric)
    return f"{key.low} to {key.high}" if isinstance(key, Count) else ""


def _users(name: str) -> str:
    users = [who for who, manual in USERS.items() if any(name in keys_of(manual, kind) for kind in manual.methods)]
    return "all" if len(users) == len(USERS) else ", ".join(users)


def page() -> str:
    lines = [INTRO, "## Required keys", "", f"Every spec needs `material`, or else `part`. {TYPE_RULE}", ""]
    lines += ["| Manual | Type | Also required |", "|---|---|---|"]
    for manual in (*MANUALS, USERS["plastics"]):
        for kind, method in manual.methods.items():
            needed = ", ".join(" or ".join(f"`{key}`" for key in item.split("|")) for item in method.required)
            lines.append(f"| {manual.short_name} | {kind} | {needed} |")
    for group in GROUPS:
        lines += ["", f"## {group}", "", "| Key | Meaning | Example | Values | Used by |", "|---|---|---|---|---|"]
        for name, key in KEYS.items():
            if key.group == group:
                lines.append(f"| `{name}` | {key.help} | `{key.example}` | {_values(name, key)} | {_users(name)} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    Path(__file__).with_name("keys.md").write_text(page(), encoding="utf-8")
