"""The keys of staves, halves and lengths."""

from pydantic import BaseModel


class PieceKeys(BaseModel):
    pass
