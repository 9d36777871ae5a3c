"""People's own words for keys, choices and materials. A word that could mean two things gets a question."""

import re
from collections.abc import Collection

from .. import units as u
from ..errors import quoted
from .numbers import NUMBER, tidy
from .quantities import Notation, parse_quantity


def _index(table: dict[str, str]) -> dict[str, str]:
    """From each of a name's other spellings, with no hyphens, to the name."""
    return {word.replace("-", ""): name for name, words in table.items() for word in words.split()}


_SHORT = {
    "temperature": "temp",
    "minimum": "min",
    "lowest": "min",
    "maximum": "max",
    "highest": "max",
    "dia": "diameter",
    "diam": "diameter",
    "no": "number",
    "tol": "tolerance",
    "outside": "outer",
    "inside": "inner",
    "bushing": "bush",
}
_KEYS = _index(
    {
        "outer_diameter": "od bush-od bearing-od washer-od",
        "inner_diameter": "id bush-id bearing-id washer-id bush-bore",
        "shaft": "shaft-diameter shaft-od shaft-size",
        "housing": "housing-diameter housing-bore housing-id housing-size",
        "length": "housing-length bush-length",
        "thickness": "thk",
        "flange_diameter": "flange-od",
        "load": "radial-load force",
        "axial_load": "thrust thrust-load",
        "speed": "rpm",
        "temp_min": "min-temp t-min",
        "temp_max": "max-temp t-max",
        "lubrication": "lubricant lube",
        "part": "part-number",
        "quantity": "qty",
        "revision": "rev",
        "drawing_number": "drawing",
        "drawn": "drawn-by",
        "checked": "checked-by",
    }
)
_CHOICES = _index(
    {
        "in": "inch inches imperial",
        "mm": "metric millimetres millimeters",
        "bush": "bushing sleeve sleeve-bush sleeve-bearing plain-bush plain-bearing",
        "flanged-bush": "top-hat top-hat-bush top-hat-bushing flanged flange-bush flanged-bushing flange-bushing",
        "rudder": "rudder-bearing rudder-bush pintle pintle-bush pintle-bearing",
        "stern-tube": "cutless cutlass cutless-bearing cutlass-bearing strut strut-bearing stern-bearing "
        "stern-tube-bearing p-bracket",
        "thrust-washer": "washer thrust-ring",
        "slide-plate": "plate wear-plate wear-pad wear-strip",
        "aluminium": "aluminum",
        "stainless": "stainless-steel 316 316l 304 duplex",
        "hardened-steel": "hardened",
        "chrome-plated": "chrome hard-chrome chromed",
        "nickel-alloy": "monel inconel",
        "non-metallic": "plastic carbon grp",
        "copper": "brass",
        "steel": "mild-steel carbon-steel",
        "cast-iron": "iron grey-iron gray-iron",
        "bronze": "gunmetal",
        "grp": "frp fibreglass fiberglass",
        "grease": "greased",
        "oil": "oiled",
        "rotating": "rotary rotation",
        "oscillating": "oscillation",
        "press": "pressed press-fit",
        "freeze": "frozen freeze-fit",
        "bond": "bonded glue glued",
    }
)
_MATERIALS = _index(
    {
        "acetal": "pom-c acetal-c acetal-copolymer copolymer-acetal",
        "delrin": "pom-h acetal-h acetal-homopolymer homopolymer-acetal",
        "uhmw-pe": "uhmw pe-uhmw pe-1000 uhmw-polyethylene",
        "ptfe": "teflon",
        "pet": "pet-p ertalyte",
        "nylon": "nylon-6 nylon-66 nylon-6/6 nylon-6.6 cast-nylon pa6 pa6-g",
        "bronze": "cast-bronze bearing-bronze sae-660 660-bronze bronze-660 c93200 c932",
        "sintered-bronze": "sintered oilite sae-841 841-bronze oil-impregnated-bronze",
        "brass": "c36000 c360",
        "vesconite-hilube": "hilube",
        "thorplas": "thordon-thorplas",
        "orkot-tlm": "tlm orkot-tlm-marine",
        "orkot-txm": "txm orkot-txm-marine",
    }
)
_OWN_FILE = "write a material file: bearing-cad new material"
_QUESTIONS = _index(
    {
        "Orkot comes as orkot-tlm and orkot-txm: which?": "orkot orkot-marine",
        "of Thordon's grades we size only thorplas; its elastomers (XL, SXL, COMPAC) take quite other fits. "
        "Is it thorplas?": "thordon thordon-xl thordon-sxl thordon-compac sxl compac",
        "POM comes as acetal (copolymer) and delrin (homopolymer): which?": "pom polyacetal ertacetal",
        "it could be nylon (turned from stock), a NYCAST grade, or pa66 (moulded R1320 parts): which?": "pa polyamide",
        f"of the polyethylenes we have only uhmw-pe. Is it that? If not, {_OWN_FILE}": "pe polyethylene hdpe",
        f"our bronze is C93200 (SAE 660), and our sintered-bronze SAE 841. For another alloy, {_OWN_FILE}": (
            "phosphor-bronze aluminium-bronze aluminum-bronze manganese-bronze gunmetal"
        ),
        "it could be acetal, delrin, nylon, uhmw-pe, ptfe, pet or peek: which?": "plastic polymer",
    }
)


def slug(value: object) -> str:
    """
    >>> slug("Stern Tube"), slug("Orkot® TLM")
    ('stern-tube', 'orkot-tlm')
    """
    if not isinstance(value, str):
        raise ValueError(f"expected a word, not {quoted(value)}")
    return re.sub(r"[\s_-]+", "-", tidy(re.sub("[®™]", "", value)).lower())


def _meant(word: str, names: Collection[str], others: dict[str, str]) -> str | None:
    squeezed = word.replace("-", "")
    found = next((name for name in names if name.lower().replace("-", "") == squeezed), others.get(squeezed))
    return found if found in names else None


def choice_name(word: str, choices: Collection[str]) -> str | None:
    """
    >>> choice_name("top-hat", ["bush", "flanged-bush"]), choice_name("sterntube", ["stern-tube"])
    ('flanged-bush', 'stern-tube')
    """
    return _meant(word, choices, _CHOICES)


def material_name(word: str, materials: Collection[str]) -> str | None:
    return _meant(word, materials, _MATERIALS)


def material_question(word: str, materials: Collection[str]) -> str | None:
    """What to ask of someone whose word could mean several materials, or one that is not quite ours."""
    if question := _QUESTIONS.get(word.replace("-", "")):
        return f"{quoted(word)}: {question}"
    grades = [name for name in materials if name.startswith(f"{word}-")]
    return f"{quoted(word)} comes as {', '.join(grades)}: which?" if len(grades) > 1 else None


def squeezed_key(word: str) -> str:
    """A written key with its spaces, signs and long words taken out, so that two spellings compare equal.

    >>> squeezed_key("Shaft Dia."), squeezed_key("O.D."), squeezed_key("Maximum temperature")
    ('shaft', 'outerdiameter', 'tempmax')
    """
    squeezed = "".join(_SHORT.get(part, part) for part in re.findall(r"[^\W_]+", word.lower().replace("ø", " ")))
    return _KEYS.get(squeezed, squeezed).replace("_", "")


def three_sizes(text: object) -> dict[str, str] | None:
    """A bush's sizes from OD × ID × length. The larger of the first two is the OD, and a last unit is for all.

    >>> three_sizes("1 x 1 1/4 x 2 in")
    {'outer_diameter': '1 1/4 in', 'inner_diameter': '1 in', 'length': '2 in'}
    """
    size = rf'[Øø⌀]? ?({NUMBER}) ?(mm|in\.?|inch|inches|")?'
    try:
        match = re.fullmatch(" ?[x×*] ?".join([size] * 3), tidy(str(text)), re.IGNORECASE)
        if not match:
            return None
        *diameters, length = (f"{match[n]} {match[n + 1] or match[6] or ''}".strip() for n in (1, 3, 5))
        inner, outer = sorted(diameters, key=lambda written: parse_quantity(written, u.LENGTH, Notation()))
    except ValueError:
        return None
    return {"outer_diameter": outer, "inner_diameter": inner, "length": length}
