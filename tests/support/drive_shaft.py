"""The built-in hollow drive shaft, read and worked as a student would, with none of Torquiz's code."""

import math
import re


def numbers_in(statement):
    pattern = r"([\d.]+) m long, carries (\d+) kW .* at (\d+) rpm.* are (\d+) mm outside and (\d+) mm inside"
    return tuple(map(float, re.search(pattern, " ".join(statement.split())).groups()))


def worked_by_hand(length, kilowatts, rpm, outside, inside):
    """In N·m, MPa and radians."""
    torque = 60_000 * kilowatts / (2 * math.pi * rpm)
    polar = math.pi / 32 * (outside**4 - inside**4)
    return torque, 1000 * torque * outside / 2 / polar, 1e6 * torque * length / (80_000 * polar)
