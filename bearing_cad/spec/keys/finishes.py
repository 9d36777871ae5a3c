"""The keys of surface finishes and geometric tolerances."""

from pydantic import BaseModel


class FinishKeys(BaseModel):
    pass
