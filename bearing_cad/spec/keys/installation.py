"""The keys of what is machined around the bearing."""

from typing import Annotated as A

from pydantic import BaseModel, ConfigDict

from ... import units as u
from ..fields import Choice, Quantity
from .groups import FEATURES, OVERRIDES, allowance_key, length_key

RETENTIONS = ("none", "shoulder", "keeper")


class InstallationKeys(BaseModel):
    model_config = ConfigDict(defer_build=True)  # only Spec is ever validated

    retention: A[
        str | None,
        Choice(FEATURES, "What holds a bush endwise; keeper is a ring as well as a shoulder", "shoulder", RETENTIONS),
    ] = None
    shoulder_diameter: A[float | None, length_key(FEATURES, "Bore of the shoulder and the keeper ring", "160 mm")] = (
        None
    )
    lead_in: A[float | None, length_key(FEATURES, "Housing's lead-in along the axis; 0 for none", "3 mm", 0, 500)] = (
        None
    )
    shaft_lead_in: A[
        float | None, length_key(FEATURES, "Shaft's lead-in along the axis; 0 for none", "3 mm", 0, 500)
    ] = None
    lead_in_angle: A[float | None, Quantity(FEATURES, "Angle of the lead-ins to the axis", "20°", u.ANGLE, 5, 60)] = (
        None
    )
    recess_depth: A[
        float | None, length_key(FEATURES, "Depth of the recess for a washer, plate or collar", "3 mm", 0.1, 1000)
    ] = None
    dowel_diameter: A[float | None, length_key(FEATURES, "Diameter of a washer's dowels", "6 mm", 0.2, 500)] = None
    recess_clearance: A[float | None, allowance_key("Least clearance across that recess", "0.5 mm", 0.01)] = None
    mandrel_clearance: A[float | None, allowance_key("Least diametral clearance of the mandrel", "0.1 mm", 0.01)] = None
    seat_tolerance: A[
        float | None, allowance_key("Whole tolerance band of recesses, depths and the mandrel", "0.2 mm", 0.005)
    ] = None
    housing_finish: A[
        float | None, Quantity(OVERRIDES, "Roughness Ra of the housing's seat", "3.2 µm", u.ROUGHNESS, 0.01, 100)
    ] = None
