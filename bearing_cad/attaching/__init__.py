"""Placing the dimensioned views into someone else's DXF, which is otherwise left as it was."""

import logging
import re
from pathlib import Path

import ezdxf
from ezdxf import units as dxf_units
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits

from ..drawing.paper.geometry import Point
from ..drawing.paper.items import Move, Sheet, box_of
from ..drawing.writers.dxf import Plotter, dxf_bytes, fixed_metadata
from ..errors import refusal
from ..files import file_stem
from ..spec.readers.text import read_bytes
from ..units import LENGTH, Units

APPLICATION = "BEARING_CAD"
PREFIX = "BC_"
MAX_DRAWING_BYTES = 200_000_000


def attached(sheet: Sheet, host: Path, at: Point, host_units: Units | None) -> bytes:
    """The host drawing with the views' lower left corner at `at`, in place of any earlier copy of them."""
    document = _read(host)
    tag = file_stem(sheet.title).encode("unicode_escape").decode().replace("\\", "/")[:250]
    _remove(document, tag)
    items = sheet.captioned_views
    box, scale = box_of(items), 1 / sheet.scale / _mm_per_unit(document, host, host_units)
    plotter = Plotter(document, sheet, Move(at[0] - box.left * scale, at[1] - box.bottom * scale, scale), PREFIX)
    if APPLICATION not in document.appids:
        document.appids.add(APPLICATION)
    for entity in plotter.plot(items):
        entity.set_xdata(APPLICATION, [(1000, tag)])
    return dxf_bytes(document, keep_identity=True)


def _read(path: Path) -> Drawing:
    data = read_bytes(path, MAX_DRAWING_BYTES)
    if data.startswith(b"AC10"):
        raise refusal("", "is a DWG file; save it as DXF", str(path))
    logging.getLogger("ezdxf").addHandler(logging.NullHandler())
    try:
        with fixed_metadata():
            document = ezdxf.readfile(path)
    except Exception as error:  # damage surfaces as all kinds of exception from the parser
        raise refusal("", f"is not a readable DXF file ({str(error)[:100] or 'it ends early'})", str(path)) from None
    if (document.loaded_dxfversion or document.dxfversion) < "AC1015":
        raise refusal("", "is older than DXF R2000, and cannot hold hatches; save it as R2000 or later", str(path))
    for name, kind in (("$TDCREATE", float), ("$FINGERPRINTGUID", str), ("$VERSIONGUID", str)):
        # ezdxf renews these as it loads, so they are read again from the file itself.
        if found := re.search(rf"\{name}\s+[0-9]+\s+(\S+)", data[:100_000].decode("latin-1")):
            document.header[name] = kind(found[1])
    return document


def _mm_per_unit(document: Drawing, path: Path, given: Units | None) -> float:
    if given:
        return LENGTH.convert(1, given, "mm")
    try:
        return round(dxf_units.conversion_factor(InsertUnits(document.units), InsertUnits.Millimeters), 6)
    except (TypeError, ValueError, IndexError):
        raise refusal("", "does not declare its units; give --drawing-units mm or in", str(path)) from None


def _remove(document: Drawing, tag: str) -> None:
    space = document.modelspace()
    ours = [e for e in space if e.has_xdata(APPLICATION) and (1000, tag) in map(tuple, e.get_xdata(APPLICATION))]
    blocks = {entity.dxf.get("geometry") for entity in ours if entity.dxftype() == "DIMENSION"}
    for entity in ours:
        space.delete_entity(entity)
    blocks -= {entity.dxf.get("geometry") for entity in document.query("DIMENSION") if entity.is_alive}
    for name in blocks:
        if name and name in document.blocks:
            document.blocks.delete_block(name, safe=False)
