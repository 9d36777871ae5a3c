import re

import cadquery as cq
import pytest
from OCP.Interface import Interface_Static
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_Dimension, XCAFDoc_DocumentTool

import bearing_cad
from tests.support import sample


def written(folder, stem, **changes):
    return bearing_cad.build(sample(stem, **changes), folder, formats="step")[0]


def read_back(path):
    """The part's name, and each dimension as (nominal, below, above) in mm."""
    document, reader = TDocStd_Document(TCollection_ExtendedString("XmlOcaf")), STEPCAFControl_Reader()
    reader.ReadFile(str(path))
    assert reader.Transfer(document)
    shapes, labels, name = TDF_LabelSequence(), TDF_LabelSequence(), TDataStd_Name()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(shapes)
    shapes.Value(1).FindAttribute(TDataStd_Name.GetID_s(), name)
    XCAFDoc_DocumentTool.DimTolTool_s(document.Main()).GetDimensionLabels(labels)
    found = [XCAFDoc_Dimension.Set_s(label).GetObject() for label in labels]
    sizes = {tuple(round(abs(v), 6) for v in (d.GetValue(), d.GetLowerTolValue(), d.GetUpperTolValue())) for d in found}
    return name.Get().ToExtString(), sizes


def test_pmi_in_the_text_and_read_back(tmp_path, capfd):
    path = written(tmp_path, "wicket-gate")
    assert capfd.readouterr().out == ""
    text = re.sub(r"\s", "", path.read_text())
    assert "AP242" in text and "SI_UNIT(.MILLI.,.METRE.)" in text and "PRODUCT('wicket-gate'" in text
    measures = dict(re.findall(r"(#\d+)=MEASURE_WITH_UNIT\(([^,]+),", text))
    bands = {(float(measures[a]), float(measures[b])) for a, b in re.findall(r"TOLERANCE_VALUE\((#\d+),(#\d+)\)", text)}
    assert bands == {(-0.05, 0.05), (-0.05, 0), (-0.25, 0)}
    assert read_back(path)[1] == {(175.88, 0.05, 0.05), (151.14, 0, 0), (12.37, 0.05, 0), (99.79, 0.25, 0)}


def test_limits_are_written_about_their_middle(tmp_path):
    assert read_back(written(tmp_path, "stern-tube"))[1] == {(252.98, 0.1, 0.1), (200.43, 0.1, 0.1), (400, 0.5, 0.5)}


def test_an_inch_job_is_in_inches_and_leaves_no_setting_behind(tmp_path):
    path = written(tmp_path, "wicket-gate-inch")
    assert "CONVERSION_BASED_UNIT('INCH'" in path.read_text()
    assert cq.importers.importStep(str(path)).val().BoundingBox().xlen == pytest.approx(7.538 * 25.4)
    assert (191.4652, 0.0762, 0.0762) in read_back(path)[1]
    assert Interface_Static.CVal_s("write.step.unit") == "MM"


def test_mid_tolerance(tmp_path):
    path = written(tmp_path, "wicket-gate", mid_tolerance=True)
    assert {(99.665, 0.125, 0.125), (12.345, 0.025, 0.025), (151.19, 0, 0)} < read_back(path)[1]
    assert cq.importers.importStep(str(path)).val().BoundingBox().zlen == pytest.approx(99.665)


@pytest.mark.parametrize("name", ["Втулка é 軸受", "it's'); #1 = X('", "a\\X2\\0041\\X0\\ b"])
def test_a_name_stays_text(tmp_path, name):
    path = written(tmp_path, "wicket-gate", name=name)
    assert path.read_bytes().isascii() and read_back(path)[0] == name
