"""The toleranced sizes as semantic PMI, each tied to the faces that it measures."""

from typing import Any

import cadquery as cq
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.TCollection import TCollection_HAsciiString
from OCP.TDF import TDF_Label, TDF_LabelSequence
from OCP.XCAFDimTolObjects import XCAFDimTolObjects_DimensionObject, XCAFDimTolObjects_DimensionType
from OCP.XCAFDoc import XCAFDoc_Dimension, XCAFDoc_DocumentTool

from ..design import Design, Size

_DIAMETERS = ("outer_diameter", "inner_diameter", "flange_diameter", "relief_diameter", "hole_diameter")
_TYPES = XCAFDimTolObjects_DimensionType


class _Faces:
    """Finds a solid's cylinders by diameter and its flats by position, in the design's units."""

    def __init__(self, shape: cq.Shape, scale: float) -> None:
        self.found: list[tuple[str, float, cq.Face]] = []
        for face in shape.Faces():
            surface = BRepAdaptor_Surface(face.wrapped)
            if face.geomType() == "CYLINDER" and abs(surface.Cylinder().Axis().Direction().Z()) > 0.999:
                self.found.append(("diameter", 2 * surface.Cylinder().Radius() / scale, face))
            elif face.geomType() == "PLANE":
                normal, point = surface.Plane().Axis().Direction().Coord(), surface.Plane().Location().Coord()
                self.found += [
                    (axis, at / scale, face)
                    for axis, n, at in zip("xyz", normal, point, strict=True)
                    if abs(n) > 0.999999
                ]

    def at(self, kind: str, value: float) -> list[cq.Face]:
        return [face for k, v, face in self.found if k == kind and abs(v - value) < 1e-5][:1]


def _measured_faces(design: Design, name: str, faces: _Faces) -> list[cq.Face]:
    size = design.nominal(name)
    if name in _DIAMETERS:
        return faces.at("diameter", size)
    if name == "wall":
        return [face for n in _DIAMETERS[:2] for face in faces.at("diameter", design.nominal(n))]
    if "width" in design.dimensions and name != "thickness":
        axis = "x" if name == "length" else "y"
        return faces.at(axis, -size / 2) + faces.at(axis, size / 2)
    start = 0.0
    if name in ("bearing_length", "relief_length"):
        start = design.nominal("length") - size
    return faces.at("z", start) + faces.at("z", start + size)


def add_pmi(document: Any, part: Any, design: Design, shape: cq.Shape) -> None:
    """OpenCascade writes these values as they are, so they are in the file's unit and not in mm."""
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    tool = XCAFDoc_DocumentTool.DimTolTool_s(document.Main())
    faces = _Faces(shape, design.mm_per_unit)
    for name, size in design.dimensions.items():
        if not size.toleranced and name not in (*_DIAMETERS[:2], design.axial_size):
            continue
        measured = _measured_faces(design, name, faces)
        if len(measured) != (1 if name in _DIAMETERS else 2):
            continue  # a pitch circle, say, has no face of its own
        ends = [TDF_LabelSequence(), TDF_LabelSequence()]
        for end, face in zip(ends, measured, strict=False):
            end.Append(_sub_shape(shapes, part, face))
        label = tool.AddDimension()
        tool.SetDimension(ends[0], ends[1], label)
        XCAFDoc_Dimension.Set_s(label).SetObject(_dimension(name, size))


def _sub_shape(shapes: Any, part: Any, face: cq.Face) -> Any:
    label = TDF_Label()
    shapes.AddSubShape(part, face.wrapped, label)
    return label


def _dimension(name: str, size: Size) -> Any:
    dimension = XCAFDimTolObjects_DimensionObject()
    dimension.SetType(
        _TYPES.XCAFDimTolObjects_DimensionType_Size_Diameter
        if name in _DIAMETERS
        else _TYPES.XCAFDimTolObjects_DimensionType_Location_LinearDistance
    )
    dimension.SetSemanticName(TCollection_HAsciiString(name))
    dimension.SetValue(size.nominal)
    if size.toleranced:
        dimension.SetUpperTolValue(round(size.max - size.nominal, 9))
        dimension.SetLowerTolValue(round(size.nominal - size.min, 9))  # OpenCascade takes a magnitude
    return dimension
