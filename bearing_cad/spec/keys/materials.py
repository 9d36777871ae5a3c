"""The keys of a shop's own material."""

from pydantic import BaseModel


class MaterialKeys(BaseModel):
    pass
