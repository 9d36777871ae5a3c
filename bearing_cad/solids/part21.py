"""The text of a STEP file (ISO 10303-21): what OpenCascade writes wrongly, or cannot write."""

import re
from collections import defaultdict
from collections.abc import Sequence

from ..units import Units

_ENTITY = re.compile(r"#(\d+) = (.*);")
_UNTYPED_LENGTH = re.compile(r"((?:LENGTH_)?MEASURE_WITH_UNIT)\(([-+.0-9E]+),")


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


def references(entity: str) -> list[int]:
    return [int(number) for number in re.findall(r"#(\d+)", entity)]


class Entities(dict[int, str]):
    """The data section that OpenCascade wrote, one line an entity, by number. It holds no text of the user's yet."""

    def __init__(self, text: str) -> None:
        data = re.sub(r"(?<!;)\n *", "", text.partition("DATA;\n")[2])
        super().__init__((int(number), entity) for number, entity in _ENTITY.findall(data))
        self._by_kind: dict[str, list[int]] = defaultdict(list)
        for number, entity in self.items():
            self._by_kind[entity.partition("(")[0]].append(number)
        self._type_measures()

    def _type_measures(self) -> None:
        """The schema wants each measure's kind named. Those that OpenCascade leaves bare are all lengths."""
        for number, entity in self.items():
            if "MEASURE_WITH_UNIT(" in entity:
                typed = _UNTYPED_LENGTH.sub(r"\1(LENGTH_MEASURE(\2),", entity)
                self[number] = re.sub(r"^MEASURE_WITH_UNIT(?=\(LENGTH)", "LENGTH_MEASURE_WITH_UNIT", typed)

    def of(self, kind: str) -> dict[int, str]:
        return {number: self[number] for number in self._by_kind[kind]}

    def named(self, kind: str) -> dict[int, int]:
        """The entities of a kind that have a number for a name, by that name."""
        names = ((entity.split("'")[1], number) for number, entity in self.of(kind).items())
        return {int(name): number for name, number in names if name.isdigit()}

    def referring(self, kind: str, target: int) -> int:
        """The first entity of a kind that refers to another."""
        return next(number for number, entity in self.of(kind).items() if target in references(entity))

    def add(self, entity: str) -> int:
        self[number := len(self) + 1] = entity
        return number

    def text(self) -> str:
        return "DATA;\n" + "".join(f"#{number} = {entity};\n" for number, entity in self.items()) + "ENDSEC;\n"


class Textures:
    """Adds roughness to one product, as AP242's module for surface conditions maps it."""

    def __init__(self, entities: Entities, product: int, units: Units) -> None:
        self.entities, self.microns_per_unit = entities, 1 if units == "mm" else 0.0254
        self.shape = product
        for kind in ("PRODUCT_DEFINITION_FORMATION", "PRODUCT_DEFINITION", "PRODUCT_DEFINITION_SHAPE"):
            self.shape = entities.referring(kind, self.shape)
        self.representation = references(entities[entities.referring("SHAPE_DEFINITION_REPRESENTATION", self.shape)])[1]
        self.context = references(entities[self.representation])[-1]
        self.micrometre = entities.add("( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MICRO.,.METRE.) )")

    def add(self, name: str, faces: Sequence[int], ra: float) -> None:
        """With no faces, it holds for each surface that has no texture of its own."""
        add, owner = self.entities.add, self.shape
        if faces:
            owner = add(f"SHAPE_ASPECT('{name}','',#{self.shape},.T.)")
            for face in faces:
                add(f"GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#{owner},#{self.representation},#{face})")
        removal = add("DESCRIPTIVE_REPRESENTATION_ITEM('material removal condition','material removal required')")
        texture = self._property("surface texture", owner, f"REPRESENTATION('surface texture',(#{removal})")
        method = add("DESCRIPTIVE_REPRESENTATION_ITEM('measuring method','Ra')")
        value = add(
            "( LENGTH_MEASURE_WITH_UNIT() MEASURE_REPRESENTATION_ITEM() "
            f"MEASURE_WITH_UNIT(LENGTH_MEASURE({ra * self.microns_per_unit:.4f}),#{self.micrometre}) "
            "REPRESENTATION_ITEM('characteristic value') )"
        )
        items = f"SURFACE_TEXTURE_REPRESENTATION('surface texture parameter',(#{method},#{value})"
        parameter = self._property("surface_condition", owner, items)
        add(f"PROPERTY_DEFINITION_RELATIONSHIP('surface texture parameter','',#{texture},#{parameter})")
        general = add("GENERAL_PROPERTY('','surface_condition',$)")
        add(f"GENERAL_PROPERTY_ASSOCIATION('',$,#{general},#{parameter})")

    def _property(self, name: str, owner: int, representation: str) -> int:
        add = self.entities.add
        definition = add(f"PROPERTY_DEFINITION('{name}','',#{owner})")
        add(f"PROPERTY_DEFINITION_REPRESENTATION(#{definition},#{add(f'{representation},#{self.context})')})")
        return definition
