#!/usr/bin/env python3
"""Writes road.12da: an invented suburban road job near Brisbane, in GDA2020 / MGA zone 56 (EPSG:7856).

The centre line runs 100 m east, turns 60 degrees left on a radius of 120 m, and runs on for 80 m.
"""
import math
import pathlib

EAST, NORTH, RADIUS, TURN = 498200, 6955400, 120, math.radians(60)
CURVE_END = 100 + RADIUS * TURN
END = CURVE_END + 80


def at(chainage, left=0):
    turn = max(0, min(TURN, (chainage - 100) / RADIUS))
    beyond = max(0, chainage - CURVE_END)
    return (EAST + min(chainage, 100) + (RADIUS - left) * math.sin(turn) + beyond * math.cos(turn),
            NORTH + RADIUS - (RADIUS - left) * math.cos(turn) + beyond * math.sin(turn))


def level(chainage):
    """Up at 2%, over an 80 m crest at chainage 150, and down at 1%."""
    into = max(0, min(80, chainage - 110))
    return 30 + 0.02 * chainage - 0.03 * (into * into / 160 + max(0, chainage - 190))


def xyz(chainage, left=0, rise=0):
    return "%.6f %.6f %.4f" % (*at(chainage, left), level(chainage) + rise)


def block(keyword, *lines):
    return "\n".join([keyword + " {"] + ["  " + row for line in lines for row in line.split("\n")] + ["}"])


def job():
    yield "null -999"
    yield 'model "ROAD CENTRELINE"'
    corner = (EAST + 100 + RADIUS * math.tan(TURN / 2), NORTH)
    yield block("string super_alignment", 'name "MC01" chainage 0 colour red style "1" breakline line',
                block("horizontal_parts", "ip { id 100 x %.6f y %.6f }" % at(0),
                      "arc { id 200 r %d x %.6f y %.6f }" % (RADIUS, *corner), "ip { id 300 x %.6f y %.6f }" % at(END)),
                block("vertical_parts", "ip { id 400 x 0 y 30 }", "length { id 500 l 80 x 150 y 33 }",
                      "ip { id 600 x 310 y 31.4 }"))
    yield 'model "ROAD KERBS"'
    for name, left, colour in ("KL", 4, "blue"), ("KR", -4, "blue"), ("FL", 7.5, "orange"), ("FR", -7.5, "orange"):
        yield block("string super", f'name "{name}" colour {colour} breakline line closed 0',
                    block("attributes", 'text "Material" "Concrete N32"', f'real "Offset (m)" {left}'),
                    block("data_3d", *(xyz(c, left, -0.12) for c in (0, 100, CURVE_END, END))),
                    f"radius_data {{ 0 {left - RADIUS} 0 0 }}")
    yield block("model", 'name "CADASTRE"', block("attributes", 'text "Plan" "SP000123"'))
    for lot, start in enumerate(range(10, 290, 35), 1):
        corners = (start, -12), (start + 35, -12), (start + 35, -45), (start, -45)
        yield block("string super", f'name "Lot {lot}" colour "dark green" breakline line closed 1',
                    block("attributes", f'integer "Lot" {lot}'), block("data_2d", *("%.3f %.3f" % at(*c) for c in corners)))
        yield 'string text { x %.3f y %.3f z null colour black text "Lot %d" worldsize 3 angle 0 justify "middle-centre" }' % (
            *at(start + 12, -30), lot)
    yield 'model "STORMWATER"'
    pits = range(140, 0, -40)
    yield block("string drainage", 'name "Line A" colour magenta flow_direction 1',
                block("data", *(xyz(c, 5.5, -1.2) + " 0 0" for c in pits)),
                *('pit { name "A%d" type "Gully" diameter 1.05 ip %d x %s y %s z %s }' % (i + 1, i, *xyz(c, 5.5).split())
                  for i, c in enumerate(pits)),
                *('pipe { type "RCP" diameter 0.375 us_level %.3f ds_level %.3f }' % (level(c) - 1.2, level(c - 40) - 1.15)
                  for c in pits[:-1]))
    yield 'model "tin DESIGN"'
    stations = [END * i / 30 for i in range(31)]
    yield block("tin", 'name "DESIGN" colour grey',
                block("points", *(xyz(c, left, -0.03 * abs(left)) for c in stations for left in (4, 0, -4))),
                block("triangles", *(f"{a} {a + 3} {a + 4}  {a} {a + 4} {a + 1}" for i in range(30) for a in (3 * i + 1, 3 * i + 2))))


(pathlib.Path(__file__).parent / "road.12da").write_text("\n".join(job()) + "\n")
