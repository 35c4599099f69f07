"""Joints in which a rare branch of a formula governs, or a small term shows. Writes ../4E-branches.yaml and its like.

Model-computed. Run it in this folder: python3 branches.py
"""
from dataclasses import replace
from math import sqrt

from bolted import Calculation, Joint
from components import Factors, Section, omega
from working import FOUR, FOUR_RIBBED, HAUNCHED, HEB500, IPE360, M27, SIX, SIX_RIBBED, SLENDER


def figures(joint: Joint, *symbols: str) -> dict[str, float]:
    calculation = Calculation(joint)
    found = calculation.results() | calculation.steps()
    return {symbol: found[symbol] for symbol in symbols}


def listed(key: str, values: dict[str, float]) -> str:
    return f"{key}: {{" + ", ".join(f"{name}: {value:.7g}" for name, value in values.items()) + "}"


def quantities(joint: Joint, *symbols: str, **more: float) -> str:
    return listed("quantities", figures(joint, *symbols) | more)


def inertia(beam: Section, slices: int = 100_000) -> float:
    """Summed in thin slices, root fillets and all."""
    total, toe = 0.0, beam.d / 2 - beam.tf - beam.r
    for bottom, height, width in ((0, toe, lambda y: beam.tw), (toe + beam.r, beam.tf, lambda y: beam.bf),
                                  (toe, beam.r, lambda y: beam.tw + 2 * (beam.r - sqrt(beam.r**2 - (y - toe)**2)))):
        middles = (bottom + (i + 0.5) * height / slices for i in range(slices))
        total += 2 * sum(width(y) * y**2 for y in middles) * height / slices
    return total


def nearly_a_pin(joint: Joint, remark: str):
    """The thinnest plates, in steps of 0.02 mm, that keep kb above 0.505 and above 0.485."""
    stiffer, softer = (next(t / 50 for t in range(50, 500) if figures(replace(joint, tp=t / 50), "kbJoint")["kbJoint"] > kb)
                       for kb in (0.505, 0.485))
    yield ("A joint just stiffer than a pin still has its stiffness confirmed", f"endPlate.thickness: {stiffer}",
           "checks: {joint.stiffness: manual}", f"messages: {{joint.stiffness: {remark}}}")
    yield ("A slightly softer one is a pin, with no stiffness to confirm", f"endPlate.thickness: {softer}",
           "checks: {joint.stiffness: fail}", f"omits: {{joint.stiffness: {remark}}}")


def four():
    """Each case: its name, the fields that it sets, and the lines of what is expected."""
    c = Calculation(FOUR)
    yield ("The washers stretch the bolts, the fillets stiffen the beam, and the hinge shear adds to the column shear", "",
           quantities(FOUR, Lbolt=c.bolt_length, Ib=inertia(FOUR.beam),
                      Vc=FOUR.strength * (c.face_moment + c.vb * FOUR.column.d / 2) / FOUR.story / 1e3))
    yield ("In a short extension each bolt yields the plate on its own", "endPlate: {pfo: 25, de: 30}",
           quantities(replace(FOUR, pfo=25, de=30), "lnc_p1", "Ftr1"))
    yield ("Thick continuity plates come nearer to the bolts", "continuityPlates.thickness: 40",
           quantities(replace(FOUR, continuity=(40, 120)), "lnc_c1", "lnc_c2"))
    yield ("The flange's inner fillet is given by its leg", "welds.flangeFillet: 14", "remove: [welds.flangeThroat]",
           quantities(replace(FOUR, flange_throat=14 / sqrt(2)), "lnc_p2"))
    yield ("A narrow gage limits the bearing on a thin column flange",
           "endPlate.gage: 80, column.section: {d: 400, bf: 300, tw: 8, tf: 10}", "remove: [column.section]",
           quantities(replace(FOUR, gage=80, column=SLENDER), "VboltsRd"))
    j = replace(FOUR, de=120)
    yield ("A long end distance adds nothing to the bearing", "endPlate.de: 120",
           quantities(j, Fbp1=Calculation(j).bearings(False)[0][0] / 1e3))
    yield ("At a roof the top row tears out to the column's end", "column: {storyAbove: none, extension: 85}",
           quantities(replace(FOUR, extension=85), "VboltsRdSag"))
    c = Calculation(replace(FOUR, gage=70))
    yield ("A washer that reaches across the yield line counts for nothing", "endPlate.gage: 70", "checks: {bolt.clearance: fail}",
           quantities(c.j, FT1_c1=c.modes(*c.column_stubs(False)[0, 0])["mode 1"] / 1e3))
    c = Calculation(replace(FOUR, gage=81))
    yield ("A washer that stops just short of the yield line still counts", "endPlate.gage: 81", "checks: {bolt.clearance: fail}",
           quantities(c.j, FT1_c1=c.modes(*c.column_stubs(False)[0, 0])["mode 1"] / 1e3))
    j = replace(FOUR, pfo=45, pfi=45)
    yield ("Close rows tear out towards each other in the column flange", "endPlate: {pfo: 45, pfi: 45}",
           quantities(j, Fbc1=Calculation(j).bearings(False)[0][1] / 1e3))
    yield "The column's root fillets are no part of the flanges that help the panel", "", quantities(FOUR, "VwpRd")
    c = Calculation(FOUR, replace(FOUR, beam=IPE360))
    width = c.column_stubs(False)[0, 0][1][0].mode1
    yield ("Opposite a smaller beam, the web in tension lies between one beam and two", "", "opposite: {beam.section: IPE360}",
           listed("quantities", {"omega_c1": omega(width, c.web, c.avc, c.beta)}))
    j = replace(FOUR, fy=275, doublers=(10, 1))
    yield ("A doubler stronger than the column counts for no more than its thickness",
           "column.steel: S275, doublers: {thickness: 10, count: 1, steel: S355}", "remove: [doublers]", quantities(j, "VwpRd"))
    yield ("Shear beyond the web's resistance takes the whole web from bending, and no more", "beam.gravityLoad: 300",
           quantities(replace(FOUR, gravity=300), "FfbcRd"))
    yield ("At a roof the web just buckles in sagging, at a slenderness of 0.746",
           "endPlate: {thickness: 18, pfo: 40}, column: {storyAbove: none, extension: 58}, continuityPlates: none",
           "tolerance: 0.001", quantities(replace(FOUR, tp=18, pfo=40, extension=58, continuity=None), "FcRdSag"))
    j = replace(FOUR, continuity=None, doublers=(12, 1), factors=Factors(m0=1.1))
    yield ("A stocky web yields, under the factor for cross-sections",
           "continuityPlates: none, doublers: {thickness: 12, count: 1, steel: S355}, factors.gammaM0: 1.1", "remove: [doublers]",
           quantities(j, "FcRd"))
    j = replace(FOUR, column=HEB500, tp=35, bolt=M27)
    yield ("Where the bolts break alone, beta shows how far the joint is from degree 2",
           "column.section: HEB500, endPlate.thickness: 35, bolts.diameter: M27", "checks: {joint.ductility: fail}",
           listed("ratios", {"joint.ductility": figures(j, "betaMax")["betaMax"] / 2}))
    j = replace(FOUR, tp=36, bolt=M27, gage=128, pfo=53, pfi=58)
    yield ("At full strength, an eta just above 0.95 only draws advice",
           "objective.connection: full, bolts.diameter: M27, endPlate: {thickness: 36, gage: 128, pfo: 53, pfi: 58}",
           "checks: {joint.ductility: advisory}", listed("ratios", {"joint.ductility": figures(j, "etaMax")["etaMax"] / 0.95}))
    yield from nearly_a_pin(FOUR, "Confirm that the analysis uses its stiffness")


def six():
    yield ("With no brittle row above it, only its two bolts cap the third row", "",
           quantities(SIX, Fbolts3=2 * Calculation(SIX).one_bolt / 1e3))


def four_ribbed():
    yield "The lever arm of the beam in compression ends in the middle of its flange", "", quantities(FOUR_RIBBED, "FfbcRd")
    yield ("With a narrow gage alpha is at its cap of 8, and the pattern beside the flange is the shortest", "endPlate.gage: 70",
           quantities(replace(FOUR_RIBBED, gage=70), "lnc_p1"))


def six_ribbed():
    yield ("A column that runs well past the top row leaves its group whole", "column: {storyAbove: none, extension: 500}",
           quantities(replace(SIX_RIBBED, extension=500), "lcp_c12", "lnc_c12"))


def haunched():
    yield ("In sagging the top flange presses on the column", "",
           quantities(HAUNCHED, "hr1Sag", beffcSag=Calculation(HAUNCHED).compression_width(True)))
    yield ("A heavy haunch flange holds the plastic neutral axis", "haunch: {flangeThickness: 70, steel: {fy: 355, fu: 490}}",
           quantities(replace(HAUNCHED, haunch=(225, 40, 70, 10)), "MbhRd"))
    yield from nearly_a_pin(HAUNCHED, "it may still be taken as rigid")


for base, cases in ((FOUR, four), (SIX, six), (FOUR_RIBBED, four_ribbed), (SIX_RIBBED, six_ribbed), (HAUNCHED, haunched)):
    with open(f"../{base.type}-branches.yaml", "w") as out:
        out.write(f"source: Model-computed by calculation/branches.py\nbase: examples/equaljoints-2018/{base.type}.yaml\n")
        out.write("tolerance: 0.00005\ncases:\n")
        for name, fields, *expected in cases():
            lines = [f"name: {name}", *([f"set: {{{fields}}}"] if fields else []), *expected]
            out.write("  - " + "\n    ".join(lines) + "\n")
