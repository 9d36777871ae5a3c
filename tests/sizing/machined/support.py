import bearing_cad

BUSH = {"shaft": "25 h7", "housing": "32 H7", "length": 30, "temp_min": "0 °C", "temp_max": "40 °C"}


def bush(material, **changes):
    """None removes a key."""
    values = {"material": material, **BUSH, **changes}
    return bearing_cad.size({key: value for key, value in values.items() if value is not None})


def unrounded(design, id):
    return next(step.value for step in reversed(design.steps) if step.id == id)


def features(design, kind):
    return [feature for feature in design.features if isinstance(feature, kind)]
