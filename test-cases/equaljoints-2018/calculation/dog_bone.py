"""The dog-bone of Equaljoints 3.6, in kip and inch, with equal beams. Model-computed."""
from dataclasses import dataclass
from math import sqrt

E = 29_000.0


@dataclass(frozen=True)
class Shape:
    d: float
    bf: float
    tw: float
    tf: float
    k: float
    area: float
    zx: float


def dog_bone(beam: Shape, column: Shape, beams: int, cut: tuple[float, float, float], span: float,
             gravity: float, axial: float, stories: tuple[float, float],
             fy: float = 50, fu: float = 65, ry: float = 1.1) -> dict[str, float]:
    """Steps 5 to 18, by Prequal's symbols. Gravity is in kip/in."""
    a, b, c = cut
    ze = beam.zx - 2 * c * beam.tf * (beam.d - beam.tf)
    mpr = min((fy + fu) / (2 * fy), 1.2) * ry * fy * ze
    sh = a + b / 2
    lh = span - column.d - 2 * sh
    ve = 2 * mpr / lh
    shears = [ve + gravity * lh / 2, ve - gravity * lh / 2][:beams]
    faces = [mpr + v * sh + sign * gravity * sh**2 / 2 for v, sign in zip(shears, (1, -1))]
    vc = beams * ve * span / sum(stories)
    pb = faces[0] * beam.bf * beam.tf / beam.zx
    yielding = fy * column.tw * (5 * column.k + beam.tf)
    crippling = (0.75 * 0.8 * column.tw**2 * (1 + 3 * beam.tf / column.d * (column.tw / column.tf) ** 1.5)
                 * sqrt(E * fy * column.tf / column.tw))
    bending = 0.9 * 6.25 * fy * column.tf**2
    return {"Ze": ze, "Mpr": mpr, "Vh": shears[0], "Vc": vc, "Mg": gravity * sh**2 / 2,
            "Mf": faces[0], "Mpe": ry * fy * beam.zx, "Pf": pb,
            "phiRyield": yielding, "phiRcrippling": crippling, "phiRflange": bending,
            "sumMpb": sum(mpr + v * (sh + column.d / 2) for v in shears),
            "sumMpcProjected": 2 * (column.zx * (fy - axial / column.area) + vc * beam.d / 2),
            "Vpz": sum(faces) / (beam.d - beam.tf) - vc,
            "tsReq": max(beam.tf / 2, (pb - min(yielding, crippling, bending)) / (0.9 * fy * beam.bf))}
