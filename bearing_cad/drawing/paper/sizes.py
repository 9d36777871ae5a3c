"""Paper sizes in mm, landscape, and the scales: standard ones, and those between them."""

PAPERS = {
    "A4": (297, 210),
    "A3": (420, 297),
    "A2": (594, 420),
    "A1": (841, 594),
    "A0": (1189, 841),
    "ANSI-A": (279.4, 215.9),
    "ANSI-B": (431.8, 279.4),
    "ANSI-C": (558.8, 431.8),
    "ANSI-D": (863.6, 558.8),
    "ANSI-E": (1117.6, 863.6),
}
AUTOMATIC = {"mm": ("A4", "A3", "A2", "A1"), "in": ("ANSI-A", "ANSI-B", "ANSI-C", "ANSI-D")}
STANDARD_SCALES = (100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005)  # ISO 5455
_BETWEEN = (1.25, 1.5, 2.5, 3, 4, 6, 8, 12, 15, 25, 30, 40, 60, 80)
SCALES = tuple(sorted((*STANDARD_SCALES, *_BETWEEN, *(1 / step for step in _BETWEEN)), reverse=True))
