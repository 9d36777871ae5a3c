"""A bearing's drawing on TechDraw pages: a plain symbol, bound by an expression to the bearing's SVG."""

from __future__ import annotations

from typing import Any

import FreeCAD

from . import settings
from .client import BearingError
from .properties import HIDDEN, OUTPUT, ensure, expressions

_LEGACY_SCALE = 3.78 * 25.4 / 90
_SOURCES = {"SheetSvg": "sheet", "ViewsSvg": "views"}


def _symbols(obj: Any) -> list[tuple[Any, str]]:
    """Each symbol that shows the bearing, and the property that it shows."""
    views = {view.Name: view for view in obj.InList if view.isDerivedFrom("TechDraw::DrawViewSymbol")}
    shown = ((view, expressions(view).get("Symbol", "").rpartition(".")[2]) for view in views.values())
    return [(view, source) for view, source in shown if source in _SOURCES]


def has_drawing(obj: Any) -> bool:
    return bool(_symbols(obj))


def _true_scale() -> float:
    """Before 1.1, TechDraw reads a symbol's millimetres at Qt's 90 dpi and lays them out at 96."""
    version = tuple(int(part) for part in FreeCAD.Version()[:2])
    general = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    return _LEGACY_SCALE if version < (1, 1) or general.GetBool("LegacySvgScaling", False) else 1.0


def rescale(obj: Any) -> None:
    """Keep symbols true to scale in a document that another version of FreeCAD saved."""
    for view, _ in _symbols(obj):
        if abs(view.Scale - _LEGACY_SCALE) < 1e-3 or view.Scale == 1:
            clean = "Touched" not in view.State
            view.Scale = _true_scale()
            if clean:
                view.purgeTouched()


def update(obj: Any, drawing: dict[str, Any]) -> None:
    width, depth = drawing["size"]
    for view, source in _symbols(obj):
        setattr(obj, source, drawing[_SOURCES[source]])
        page = _page_of(view)
        template = page.Template if page and source == "SheetSvg" else None
        if template and abs(template.Width.Value - width) > 0.01:
            template.Template = settings.resource(f"blank-{width:g}x{depth:g}")
            template.recompute()
            template.Width, template.Height = width, depth
            view.X, view.Y = width / 2, depth / 2


def _page_of(view: Any) -> Any:
    return next((page for page in view.InList if page.isDerivedFrom("TechDraw::DrawPage")), None)


def add_drawing(obj: Any, page: Any = None) -> Any:
    """Put the whole sheet on a new page, or the dimensioned views on `page`. Returns the page."""
    from .bearing import spec_of

    if page is not None and not (page.isDerivedFrom("TechDraw::DrawPage") and page.Template):
        raise BearingError(f"{page.Label} is not a TechDraw page with a template")
    spec = spec_of(obj)
    doc, drawing = obj.Document, obj.Proxy.evaluate(spec, drawing=True)["drawing"]
    source = "SheetSvg" if page is None else "ViewsSvg"
    ensure(obj, "String", source, "Base", "The drawing that TechDraw shows", HIDDEN | OUTPUT)
    setattr(obj, source, drawing[_SOURCES[source]])
    if page is None:
        page = doc.addObject("TechDraw::DrawPage", "BearingPage")
        page.Label = f"{obj.Label} drawing"
        page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "BearingPaper")
        page.Template.Template = settings.resource("blank-{:g}x{:g}".format(*drawing["size"]))
        page.Template.recompute()
    view = doc.addObject("TechDraw::DrawViewSymbol", "BearingDrawing")
    view.Symbol = getattr(obj, source)
    view.setExpression("Symbol", f"{obj.Name}.{source}")
    page.addView(view)
    view.ScaleType, view.Scale = "Custom", _true_scale()
    view.X, view.Y = page.Template.Width.Value / 2, page.Template.Height.Value / 2
    view.LockPosition = source == "SheetSvg"
    doc.recompute()
    return page
