"""Cases for a GUI that has no Bearings workbench, as at a customer's."""

from pathlib import Path

import FreeCAD
from models import SAVED
from user import answering, print_page


def print_earlier_documents(how):
    """Each saved-VERSION.FCStd in the home folder, which that version of FreeCAD saved."""
    for path in [*Path.cwd().glob("saved-*.FCStd"), SAVED]:
        with answering():
            doc = FreeCAD.openDocument(str(path))
        assert how == "without" or doc.Bearing.Status in ("pass", "warn"), doc.Bearing.Verdict
        print_page(doc.BearingPage, f"{path.stem}-{how}")
        FreeCAD.closeDocument(doc.Name)


def case_earlier_documents_print_without_the_addon(doc):
    print_earlier_documents("without")


def case_the_housing_is_rebored_without_the_addon(doc):
    with answering():
        doc = FreeCAD.openDocument(str(SAVED))
    assert not hasattr(doc.Bearing.Proxy, "execute")
    doc.Hole.Radius = 90
    doc.recompute()
    doc.saveAs(str(Path("orphaned.FCStd").resolve()))
