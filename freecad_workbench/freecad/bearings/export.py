"""Writing a bearing's files."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Sequence

from .bearing import spec_of
from .client import worker


def export(obj: Any, folder: str, formats: Sequence[str] | None = None, force: bool = False) -> list[str]:
    """Write what `bearing-cad build` would, and the spec as NAME.spec.toml. Returns the paths."""
    return worker.call("export", spec=spec_of(obj), folder=str(Path(folder).resolve()), formats=formats, force=force)
