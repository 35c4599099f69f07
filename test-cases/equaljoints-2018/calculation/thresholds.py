"""Finds joints just either side of each threshold, and writes them as ../4E-thresholds.yaml and its like.

Model-computed. Run it in this folder: python3 thresholds.py
"""
from dataclasses import replace
from math import sqrt
from random import Random

from bolted import Calculation
from components import E, Section, web_buckling
from working import FOUR, FOUR_RIBBED, HEB340, HEB400, HEB500, M27, M30, M36, SIX, SIX_RIBBED

COLUMNS = {"HEB340": HEB340, "HEB400": HEB400, "HEB500": HEB500,
           "HEM450": Section(478, 307, 21, 40, 27, 33_540), "HEM500": Section(524, 306, 21, 40, 27, 34_430)}


def near(value: float, threshold: float, above: bool) -> bool:
    """Within 3% of the threshold, but clear of it by more than the two calculations can differ."""
    return 0.005 < (value / threshold - 1) * (1 if above else -1) < 0.03


def reached(c: Calculation) -> float:
    return c.moment(False) / c.face_moment


def prying(c: Calculation, rows: tuple[int, int]) -> float:
    """The bolt's length over the longest that still lets the column flange pry."""
    flange, shares = c.column_stubs(False)[rows]
    length = sum(shares[1:], shares[0]).mode1
    return c.bolt_length * length * flange.t**3 / (8.8 * flange.m**3 * c.j.bolt.area * len(shares))


def flange_strength(c: Calculation, rows: tuple[int, int]) -> float:
    return min(c.modes(*c.column_stubs(False)[rows]).values()) / 1e3


def prying_matters(c: Calculation, rows: tuple[int, int]) -> bool:
    """Where the bolts break first, they do so with prying or without."""
    modes = c.modes(*c.column_stubs(False)[rows])
    return min(modes.values()) < 0.98 * modes["mode 3"]


def slenderness(c: Calculation) -> float:
    return 0.932 * sqrt(c.compression_width(False) * c.j.column.clear_web * c.j.fy / (E * c.web**2))


def buckling(c: Calculation) -> float:
    return web_buckling(c.compression_width(False), c.j.column.clear_web, c.web, c.j.fy)


def bolt_limit(c: Calculation, row: int) -> float:
    """A row's two bolts, or its share of a brittle first row's force."""
    first, levers = c.rows(False)[0][0], c.levers(False)
    return (first * levers[row] / levers[0] if first > 1.9 * c.one_bolt else 2 * c.one_bolt) / 1e3


def says(check: str, above: str, below: str):
    """What the finding says above a threshold and below it: each the one, and not the other."""
    return tuple(lambda c, said=said, unsaid=unsaid: f"messages: {{{check}: {said}}}\n    omits: {{{check}: {unsaid}}}"
                 for said, unsaid in ((above, below), (below, above)))


def status(check: str, outcome: str):
    return lambda c: f"checks: {{{check}: {outcome}}}"


def wanted(kind: str):
    """Each case: its name, the test that a joint must meet, and what is expected of it."""
    for above, side in ((True, "above"), (False, "below")):
        def case(name, value, threshold, expected, also=lambda c: True, above=above, side=side):
            return (f"{name} just {side} {threshold}", lambda c: near(value(c), threshold, above) and also(c),
                    expected[0 if above else 1] if isinstance(expected, tuple) else expected)

        def pries(rows, name, case=case):
            return case(f"The prying ratio of T-stub {name}", lambda c: prying(c, rows), 1,
                        lambda c: f"quantities: {{FT_{name}: {flange_strength(c, rows):.5g}}}", lambda c: prying_matters(c, rows))

        ductile = status("joint.ductility", "fail"), status("joint.ductility", "pass")
        if kind == "4E":
            yield case("A strength ratio", reached, 1.0, says("joint.class", "reaches equal", "reaches partial"))
            yield case("A strength ratio", reached, 0.6, says("joint.class", "reaches partial", "reaches no class"))
            yield case("A stiffness ratio", lambda c: c.results()["kbJoint"], 8,
                       says("joint.stiffness", "is rigid in a braced", "semi-rigid in braced"))
            yield case("Eta", lambda c: c.ductility(False)[1], 0.95, ductile, lambda c: 1.1 < c.ductility(False)[0] < 1.8)
            # Beta has no case at 2: mode 2 then takes the bolts' whole resistance, so eta has failed first.
            yield case("A column web slenderness", slenderness, 0.72,
                       lambda c: f"quantities: {{FcRd: {c.compression(False) / 1e3:.5g}, rhoWc: {buckling(c):.5g}}}",
                       lambda c: not c.j.continuity)
        elif kind == "4ES":
            yield case("A panel ratio", Calculation.panel_ratio, 1.0, says("panel.class", "panel is strong", "panel is balanced"))
            yield case("A panel ratio", Calculation.panel_ratio, 0.9, says("panel.class", "panel is balanced", "panel is weak"))
            yield case("With no class declared, a panel ratio", Calculation.panel_ratio, 0.9, tuple(
                lambda c, outcome=outcome: f"remove: [objective.panel]\n    checks: {{panel.class: {outcome}}}"
                for outcome in ("missing", "fail")))
            yield pries((0, 0), "c1")
            yield pries((0, 1), "c12")
        elif kind == "6ES":
            yield pries((0, 2), "c13")
        else:
            yield case("A first row's force in bolts", lambda c: c.rows(False)[0][0] / c.one_bolt, 1.9,
                       lambda c: f"quantities: {{Fbolts2: {bolt_limit(c, 1):.5g}, Fbolts3: {bolt_limit(c, 2):.5g}}}",
                       lambda c: len(c.rows(False)) > 2 and c.rows(False)[1][0] < 1.8 * c.one_bolt)
            yield case("A second row's force in bolts", lambda c: c.rows(False)[1][0] / c.one_bolt, 1.9,
                       lambda c: f"quantities: {{Ftr3: {c.rows(False)[2][0] / 1e3:.5g}}}",
                       lambda c: c.rows(False)[0][0] < 1.8 * c.one_bolt and len(c.rows(False)) > 2
                       and c.rows(False)[2][0] >= 0.999 * c.rows(False)[1][0] * c.levers(False)[2] / c.levers(False)[1])


def search(base, test) -> tuple[Calculation, str] | None:
    random = Random(1)
    for _ in range(40_000):
        column, stiffened = random.choice(list(COLUMNS)), random.random() < 0.5
        j = replace(base, column=COLUMNS[column], bolt=random.choice([M27, M30, M36]), tp=random.randint(12, 40),
                    gage=random.randint(110, 200), pfo=random.randint(45, 90), pfi=random.randint(45, 90),
                    span=random.randrange(5000, 12000, 100), continuity=base.continuity if stiffened else None)
        j = replace(j, pb=random.randint(90, 220)) if base.pb else j
        calculation = Calculation(j)
        if meets(test, calculation):
            return calculation, (f"{{column.section: {column}, bolts.diameter: M{j.bolt.d}, beam.span: {j.span},\n"
                                 f"          endPlate: {{thickness: {j.tp}, gage: {j.gage}, pfo: {j.pfo}, pfi: {j.pfi}"
                                 + (f", pb: {j.pb}}}" if j.pb else "}") + ("}" if stiffened else ", continuityPlates: none}"))
    return None


def meets(test, calculation: Calculation) -> bool:
    try:
        return test(calculation)
    except KeyError:  # continuity plates part the rows of that group
        return False


for joint in (FOUR, FOUR_RIBBED, SIX, SIX_RIBBED):
    with open(f"../{joint.type}-thresholds.yaml", "w") as out:
        out.write(f"source: Model-computed by calculation/thresholds.py\nbase: examples/equaljoints-2018/{joint.type}.yaml\n")
        out.write("cases:\n")
        for title, condition, expectation in wanted(joint.type):
            found = search(joint, condition)
            if found:
                out.write(f"  - name: {title}\n    set: {found[1]}\n    {expectation(found[0])}\n")
            else:
                print("No joint found:", title)
