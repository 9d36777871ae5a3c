"""The keys of what is machined around the bearing."""

from pydantic import BaseModel


class InstallationKeys(BaseModel):
    pass
