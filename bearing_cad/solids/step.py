"""STEP AP242, with the part's name and tolerances, and the same bytes on every run."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager

import cadquery as cq
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from ..clock import issue_date
from ..design import NOT_FOR_MANUFACTURE, Design
from ..version import __version__
from .pmi import add_pmi

# OpenCascade gets this and not the user's text, which it would neither escape nor fold safely.
_PLACEHOLDER = "BEARINGCADPART"


def step_text(text: str) -> str:
    r"""A string as ISO 10303-21 writes it.

    >>> print(step_text("Ø'\\"))
    \X2\00D8\X0\''\\
    """

    def wide(match: re.Match[str]) -> str:
        size = 2 if max(match.group()) <= "\uffff" else 4
        digits = "".join(f"{ord(char):0{2 * size}X}" for char in match.group())
        return f"\\X{size}\\{digits}\\X0\\"

    # OpenCascade takes even a doubled quote for the string's end when a comma or a bracket follows it.
    return re.sub(r"[^ -~]+|'(?= *[,)])", wide, text.replace("\\", "\\\\")).replace("'", "''")


@contextmanager
def _quiet_settings(unit: str) -> Iterator[None]:
    """OpenCascade's settings and printers belong to the whole process, so put them back afterwards."""
    STEPCAFControl_Controller.Init_s()  # the schema setting exists only after this
    wanted = {"write.step.schema": "AP242DIS", "write.step.unit": unit, "xstep.cascade.unit": "MM"}
    before = {name: Interface_Static.CVal_s(name) for name in wanted}
    messenger = Message.DefaultMessenger_s()
    printers = list(messenger.Printers())
    for printer in printers:
        messenger.RemovePrinter(printer)
    for name, value in wanted.items():
        Interface_Static.SetCVal_s(name, value)
    try:
        yield
    finally:
        for name, value in before.items():
            Interface_Static.SetCVal_s(name, value)
        for printer in printers:
            messenger.AddPrinter(printer)


def step_bytes(design: Design, shape: cq.Shape) -> bytes:
    document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    part = XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).AddShape(shape.wrapped, False)
    TDataStd_Name.Set_s(part, TCollection_ExtendedString(_PLACEHOLDER))
    add_pmi(document, part, design, shape)
    stream = io.BytesIO()
    with _quiet_settings("MM" if design.units == "mm" else "INCH"):
        writer = STEPCAFControl_Writer()
        if not writer.Transfer(document) or writer.WriteStream(stream) != IFSelect_ReturnStatus.IFSelect_RetDone:
            raise RuntimeError("OpenCascade could not write the STEP file")
    data = stream.getvalue().decode("ascii").split("DATA;", 1)[1]
    data = re.sub(r"'Open\s+CASCADE\s+STEP\s+translator[^']*'", f"'{_PLACEHOLDER}'", data)
    return (_header(design) + "DATA;" + data).replace(_PLACEHOLDER, step_text(design.name)).encode("ascii")


def _header(design: Design) -> str:
    state = "mid-tolerance" if design.paperwork.mid_tolerance else "nominal size"
    stamp = f"{NOT_FOR_MANUFACTURE}: " if design.status == "fail" else ""
    program = f"bearing-cad {__version__}"
    return (
        "ISO-10303-21;\nHEADER;\n"
        f"FILE_DESCRIPTION(('{stamp}{design.material.name} {design.type} at {state}'),'2;1');\n"
        f"FILE_NAME('{_PLACEHOLDER}','{issue_date(design.paperwork.date)}T00:00:00',(''),(''),"
        f"'Open CASCADE','{program}','');\n"
        "FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }'));\n"
        "ENDSEC;\n"
    )
