"""A design's files, as bytes. Each format loads only the libraries that it needs."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from .design import Design
from .errors import quoted, refusal, suggestion

if TYPE_CHECKING:
    import cadquery
    from ezdxf.document import Drawing

    from .drawing.paper.items import Sheet

SUFFIXES = {"step": ".step", "dxf": ".dxf", "pdf": ".pdf", "svg": ".svg", "calc": ".calc.pdf", "json": ".json"}
DEFAULT_FORMATS = ("step", "dxf", "pdf", "calc")


def checked_formats(formats: str | Iterable[str]) -> tuple[str, ...]:
    names = [name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)]
    for name in filter(None, names):
        if name not in SUFFIXES:
            raise refusal("formats", f"{quoted(name)} is not one of {', '.join(SUFFIXES)}{suggestion(name, SUFFIXES)}")
    if not any(names):
        raise refusal("formats", f"name at least one of {', '.join(SUFFIXES)}")
    return tuple(dict.fromkeys(filter(None, names)))


@dataclass(frozen=True)
class Rendered:
    """`files` is by suffix. `sheet` is there when the run wants it for its PDF of all drawings."""

    files: dict[str, bytes]
    remarks: tuple[str, ...]
    sheet: "Sheet | None"


class Outputs:
    """Builds the solid and the sheet once, when first asked."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.remarks: list[str] = []

    @cached_property
    def solid(self) -> "cadquery.Shape":
        from .solids import make_solid

        return make_solid(self.design)

    @cached_property
    def sheet(self) -> "Sheet":
        from .drawing.page.lint import lint
        from .drawing.part.sheet import make_sheet

        sheet = make_sheet(self.design, self.solid)
        for finding in lint(self.design, sheet):
            if finding.misleads:
                raise refusal(
                    "", f"the drawing failed its own check ({finding.message}); this is a fault in bearing-cad"
                )
            self.remarks.append(f"drawing: {finding.message}")
        return sheet

    def document(self) -> "Drawing":
        from .drawing.writers.dxf import make_document

        return make_document(self.sheet)

    def render(self, formats: Iterable[str], keep_sheet: bool = False) -> Rendered:
        files = {SUFFIXES[name]: getattr(self, f"_{name}")() for name in formats}
        return Rendered(files, tuple(self.remarks), self.sheet if keep_sheet else None)

    def _step(self) -> bytes:
        from .solids import make_solid, step_bytes

        if self.design.paperwork.mid_tolerance:
            design = self.design.at_mid_tolerance()
            return step_bytes(design, make_solid(design))
        return step_bytes(self.design, self.solid)

    def _dxf(self) -> bytes:
        from .drawing.writers.dxf import dxf_bytes

        return dxf_bytes(self.document())

    def _pdf(self) -> bytes:
        from .drawing.writers.pdf import pdf_bytes

        return pdf_bytes([self.sheet], self.design.name)

    def _svg(self) -> bytes:
        from .drawing.writers.svg import sheet_svg

        return sheet_svg(self.sheet).encode()

    def _calc(self) -> bytes:
        from .reports.calculation import calculation_sheet

        return calculation_sheet(self.design)

    def _json(self) -> bytes:
        from .reports.json_report import designs_json

        return designs_json([self.design]).encode()
