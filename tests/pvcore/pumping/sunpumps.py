"""The SunPumps SCS 12-127-60 BL, from its maker's data sheet, as pvpumpingsystem (Lunel) lists it."""

# In m, W and L/min.
ROWS = [
    (14.1, 118, 16), (14.1, 366, 50), (14.1, 749, 72), (28.2, 286, 25), (28.2, 731, 59), (35.2, 701, 50),
    (49.3, 580, 25), (17.6, 82, 0), (35.2, 200, 0), (56.3, 388, 0),
]  # fmt: skip
ROWS_LEFT_OUT = [
    (17.6, 355, 45), (21.1, 347, 40), (24.6, 331, 33), (31.7, 261, 13), (17.6, 748, 69), (21.1, 743, 66),
    (24.6, 739, 62), (31.7, 723, 55), (38.7, 681, 45), (42.3, 658, 40), (45.8, 627, 33), (52.8, 514, 14),
]  # fmt: skip
M3_H_PER_L_MIN = 0.06


def in_m3_h(rows):
    return tuple((head_m, power_w, M3_H_PER_L_MIN * flow) for head_m, power_w, flow in rows)


TABLE = in_m3_h(ROWS)
