"""A short code that changes whenever a shop would cut something else."""

import hashlib
from collections.abc import Mapping
from typing import Any


def fingerprint_of(design: Mapping[str, Any]) -> str:
    """`design` is a design's fields by name, and its status."""
    facts = [design[name] for name in ("units", "material", "dimensions", "features", "mating", "status")]
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:8].upper()
