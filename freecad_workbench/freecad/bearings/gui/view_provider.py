"""How a bearing looks in the tree, and its double-click. Documents name this module and its class."""

from __future__ import annotations

from typing import Any

from .. import settings
from ..bearing import Stateless


class ViewProvider(Stateless):
    def __init__(self, view: Any) -> None:
        view.Proxy = self
        view.ShapeColor = (0.36, 0.61, 0.84)

    def attach(self, view: Any) -> None:
        self.obj = view.Object

    def getIcon(self) -> str:
        kind = getattr(getattr(self, "obj", None), "Type", "")
        return settings.resource(kind if kind in settings.schema().get("starters", ()) else "bush")

    def doubleClicked(self, view: Any) -> bool:
        from .commands import edit

        edit(view.Object)
        return True
