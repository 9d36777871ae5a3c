"""Plain lines and text as DXF tags. A sheet has hundreds, which ezdxf takes ten times as long to build and write."""

from typing import Any

from ezdxf.entities import factory
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.lldxf.extendedtags import ExtendedTags

from ..paper.geometry import Point
from ..paper.items import Arc, Stroke, Text

# An entity's type, and its tags after those that all entities have.
Tags = tuple[str, str]


def _point(code: int, point: Point) -> str:
    return f"{code}\n{point[0]:.12g}\n{code + 10}\n{point[1]:.12g}\n{code + 20}\n0\n"


def curve_tags(curve: Stroke | Arc) -> Tags:
    if isinstance(curve, Arc):
        circle = f"100\nAcDbCircle\n{_point(10, curve.centre)}40\n{curve.radius:.12g}\n"
        if curve.sweep > 360 - 1e-6:
            return "CIRCLE", circle
        return "ARC", f"{circle}100\nAcDbArc\n50\n{curve.start:.12g}\n51\n{curve.start + curve.sweep:.12g}\n"
    points = curve.points
    if curve.filled:  # a triangle
        return "SOLID", "100\nAcDbTrace\n" + "".join(map(_point, range(10, 14), (*points, points[-1])))
    if len(points) == 2:
        return "LINE", f"100\nAcDbLine\n{_point(10, points[0])}{_point(11, points[1])}"
    closed = points[0] == points[-1]
    corners = [f"10\n{x:.12g}\n20\n{y:.12g}\n" for x, y in points[: len(points) - closed]]
    return "LWPOLYLINE", f"100\nAcDbPolyline\n90\n{len(corners)}\n70\n{closed:d}\n{''.join(corners)}"


def text_tags(text: Text, content: str, style: str) -> Tags:
    one_line = " ".join(content.splitlines())  # a line break would start a new tag
    tags = f"100\nAcDbText\n{_point(10, text.at)}40\n{text.height:.12g}\n1\n{one_line}\n"
    tags += "50\n90\n" * (not text.upright) + f"7\n{style}\n"
    if text.align == "centre":
        tags += f"72\n1\n{_point(11, text.at)}"
    return "TEXT", tags + "100\nAcDbText\n"


def _entity_text(space: Any, tags: Tags, common: str) -> str:
    handle = space.doc.entitydb.next_handle()
    return f"  0\n{tags[0]}\n5\n{handle}\n330\n{space.block_record_handle}\n100\nAcDbEntity\n{common}{tags[1]}"


def add_entity(space: Any, tags: Tags, common: str) -> Any:
    """As an entity that can be read and changed."""
    entity = factory.load(ExtendedTags.from_text(_entity_text(space, tags, common)))
    factory.bind(entity, space.doc)
    space.add_entity(entity)
    return entity


class _Verbatim(DXFGraphic):
    """Stands in a layout for a run of entities that are written already."""

    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def export_dxf(self, tagwriter: Any) -> None:
        tagwriter.write_str("".join(self.texts))


def add_verbatim(space: Any, tags: Tags, common: str) -> Any:
    """As text, in a document that is only to be written out."""
    run = space[-1] if len(space) else None
    if not isinstance(run, _Verbatim):
        run = _Verbatim.new(doc=space.doc)
        factory.bind(run, space.doc)
        space.add_entity(run)
    run.texts.append(_entity_text(space, tags, common))
    return run
