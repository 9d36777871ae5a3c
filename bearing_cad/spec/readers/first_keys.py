"""The keys of the first release. A schedule stored then may have a column of its own that looks like any later key.

Such a schedule must still open, so a later key is insisted on only where its header is spelt as a programmer would.
"""

_NAMES = """
    format name type material part units condition shaft housing length inner_diameter outer_diameter thickness
    width flange_diameter flange_thickness load axial_load motion speed swing_angle stroke sliding_speed lubrication
    temp_min temp_max ambient_temp shop_temp medium shaft_finish water_flow viscosity load_direction load_frequency
    heat_dissipation housing_material required_life regreasings press_fit ends_retained submerged plating chamfer
    chamfer_angle flange_radius groove_layout groove_count groove_width groove_depth groove_shape stave_count split
    pieces relief hole_count hole_diameter hole_circle hole_position hole_angle gap_width gap_angle slit_count
    slit_width interference clearance clearance_rule od_tolerance id_tolerance length_tolerance shaft_allowance
    wall_allowance moisture_allowance thermal_allowance stock_allowance pressure_limit pv_limit pv_factor a_q a_t
    a_s a_b fatigue_cycles housing_expansion freeze_expansion material_density drawing_number revision project
    vessel customer drawn checked date quantity sheet scale projection mid_tolerance
"""
FIRST_KEYS = frozenset(_NAMES.split())
