"""The three bolted Equaljoints families (sections 3.3 to 3.5), in N and mm. Model-computed."""
from dataclasses import dataclass, field
from math import atan, cos, hypot, inf, pi, radians, sqrt, tan

from components import (E, Bolt, Factors, Flange, Lengths, Section, alpha, assemble, initial_stiffness,
                        omega, plastic_moment_of_layers, pries, t_stub, web_buckling)

TOE = 0.8 * sqrt(2)  # from a plate's face to the yield line, per mm of weld throat
Rows = tuple[int, int]  # first and last row of a group, from 0
Stubs = dict[Rows, tuple[Flange, list[Lengths]]]  # each row's share of the group's lengths


@dataclass(frozen=True)
class Joint:
    type: str
    beam: Section
    column: Section
    bolt: Bolt
    span: float
    tp: float
    bp: float
    gage: float
    pfo: float
    pfi: float
    de: float
    pb: float = 0.0
    strength: float = 1.5  # alpha of Eq. 3.1
    panel: str = "balanced"
    gravity: float = 15.0
    axial: float = 400e3
    story: float = 3500.0
    extension: float | None = None  # at a roof
    flange_throat: float = 9.0
    web_throat: float = 6.0
    continuity_throat: float = 8.0
    continuity: tuple[float, float] | None = None  # thickness, width
    doublers: tuple[float, int] | None = None  # thickness, count
    rib: tuple[float, float] | None = None  # thickness, length
    haunch: tuple[float, float, float, float] | None = None  # depth, angle, flange, web
    fy: float = 355.0
    fu: float = 490.0
    fub: float = 1000.0
    factors: Factors = field(default_factory=Factors)


class Calculation:
    """One joint, given the beam on the other side of the column."""

    def __init__(self, joint: Joint, opposite: Joint | None = None):
        j = self.j = joint
        self.opposite = opposite
        self.f = j.factors
        self.mb = j.beam.wpl * j.fy / self.f.m0
        self.beta = min(2.0, 1 + opposite.beam.wpl * opposite.fy / (j.beam.wpl * j.fy)) if opposite else 1.0
        self.one_bolt = 0.9 * j.fub * j.bolt.area / self.f.m2
        self.bolt_length = j.tp + j.column.tf + 2 * j.bolt.washer_thickness + (j.bolt.head + j.bolt.nut) / 2
        self.side_distance = (min(j.bp, j.column.bf) - j.gage) / 2
        self.outside = [j.pfo + j.pb, j.pfo] if j.type == "6ES" else [j.pfo]
        self.inside = [j.pfi, j.pfi + j.pb] if j.type in ("6E", "haunched") else [j.pfi]
        self.rib_height = self.outside[0] + j.de
        self.depth, self.bottom_flange, self.sh = j.beam.d, j.beam.tf, 0.0
        if j.rib:
            self.sh = j.tp + j.rib[1]
        if j.haunch:
            depth, angle, flange, _ = j.haunch
            self.depth += depth
            self.bottom_flange = flange / cos(radians(angle))
            self.sh = j.tp + depth / tan(radians(angle))
        self.web, self.avc = j.column.tw, j.column.shear_area
        if j.doublers:
            thickness, count = j.doublers
            self.web += 0.5 * count * min(thickness, j.column.tw)
            self.avc += j.column.clear_web * (count * thickness if j.haunch else min(thickness, j.column.tw))
        lh = j.span - j.column.d - 2 * self.sh
        self.v_hinges, self.v_gravity = 2 * self.mb / lh, j.gravity * lh / 2
        self.vb = self.v_hinges + self.v_gravity
        self.face_moment = self.mb + self.vb * self.sh

    # Geometry, measured from the outer face of the flange in tension

    def flanges(self, sagging: bool) -> tuple[float, float]:
        """Thicknesses of the tension and the compression flange, along the plate."""
        pair = (self.j.beam.tf, self.bottom_flange)
        return (pair[1], pair[0]) if sagging else pair

    def rib_centre(self) -> float:
        (t, _), b, beam = self.j.rib, self.rib_height, self.j.beam
        return (t * b**2 - beam.bf * beam.tf**2) / (2 * (t * b + beam.bf * beam.tf))

    def positions(self, sagging: bool) -> list[float]:
        return [-p for p in self.outside] + [self.flanges(sagging)[0] + p for p in self.inside]

    def active(self, sagging: bool) -> list[float]:
        middle = (self.depth if sagging else self.j.beam.d) / 2
        return [y for y in self.positions(sagging) if y < middle]

    def levers(self, sagging: bool) -> list[float]:
        centre = self.depth - self.flanges(sagging)[1] / 2
        if self.j.rib:
            centre = self.depth + self.rib_centre()
        if self.j.haunch and not sagging:
            centre -= self.j.haunch[0] / 2
        return [centre - y for y in self.active(sagging)]

    def beam_web(self, sagging: bool) -> float:
        if not (sagging and self.j.haunch):
            return self.j.beam.tw
        depth, _, _, web = self.j.haunch
        return web if self.positions(True)[-1] < depth else min(web, self.j.beam.tw)

    # Effective lengths

    def column_stubs(self, sagging: bool) -> Stubs:
        j, ys, out = self.j, self.active(sagging), len(self.outside)
        m, e = (j.gage - j.column.tw) / 2 - 0.8 * j.column.r, (j.column.bf - j.gage) / 2
        flange = Flange(j.column.tf, j.fy, m, min(self.side_distance, 1.25 * m))
        half = 2 * m + 0.625 * e
        reach = [2 * half] * len(ys)
        if j.continuity:
            for row in (out - 1, out):
                m2 = abs(ys[row] - self.flanges(sagging)[0] / 2) - j.continuity[0] / 2 - TOE * j.continuity_throat
                reach[row] = alpha(m, e, m2) * m
        e1 = inf if sagging or j.extension is None else j.extension + ys[0]
        stubs: Stubs = {}
        for first in range(len(ys)):
            for last in range(first, len(ys)):
                if j.continuity and first < out <= last:
                    continue
                shares = []
                for row in range(first, last + 1):
                    above = ys[row] - ys[row - 1] if row > first else 0.0
                    below = ys[row + 1] - ys[row] if row < last else 0.0
                    p = above + below
                    if first == last:
                        share = Lengths(2 * pi * m, reach[row])
                        free_end = (pi * m + 2 * e1, e1 + reach[row] - half)
                    else:
                        ends = row in (first, last)
                        share = Lengths(pi * m + p, p / 2 + reach[row] - half) if ends else Lengths(p, p / 2)
                        if j.type == "6ES" and j.continuity and row == 0:
                            share = Lengths(2 * p, p)  # as 3.4.4.4 prints it
                        free_end = (2 * e1 + p, e1 + p / 2)
                    shares.append(share.at_most(*free_end) if row == 0 else share)
                stubs[first, last] = (flange, shares)
        return stubs

    def plate_stubs(self, sagging: bool) -> Stubs:
        j, out, p = self.j, len(self.outside), self.j.pb
        e, ex, w = (j.bp - j.gage) / 2, j.de, j.gage

        def beside(web: float, pitch: float) -> tuple[Flange, float, float, float]:
            m = (w - web) / 2 - TOE * j.web_throat
            flange = Flange(j.tp, j.fy, m, min(self.side_distance, 1.25 * m))
            return flange, m, alpha(m, e, pitch - TOE * j.flange_throat) * m, 2 * m + 0.625 * e

        stubs: Stubs = {}
        if j.rib:
            flange, m, am, half = beside(j.rib[0], j.pfo)
            end = Lengths(min(2 * pi * m, pi * m + 2 * ex), min(2 * half, half + ex))
            if out == 1:
                stubs[0, 0] = (flange, [end.at_most(inf, am - half + ex)])
            else:
                stubs[0, 0] = (flange, [end])
                stubs[1, 1] = (flange, [Lengths(2 * pi * m, am)])
                stubs[0, 1] = (flange, [Lengths(min(pi * m, 2 * ex) + p, min(half, ex) + p / 2),
                                        Lengths(pi * m + p, p / 2 + am - half)])
        else:
            m = j.pfo - TOE * j.flange_throat
            stubs[0, 0] = (Flange(j.tp, j.fy, m, min(ex, 1.25 * m)), [Lengths(
                min(2 * pi * m, pi * m + w, pi * m + 2 * e),
                min(4 * m + 1.25 * ex, e + 2 * m + 0.625 * ex, j.bp / 2, w / 2 + 2 * m + 0.625 * ex))])
        flange, m, am, half = beside(self.beam_web(sagging), j.pfi)
        stubs[out, out] = (flange, [Lengths(2 * pi * m, am)])
        if len(self.active(sagging)) == out + 2:
            stubs[2, 2] = (flange, [Lengths(2 * pi * m, 2 * half)])
            stubs[1, 2] = (flange, [Lengths(pi * m + p, p / 2 + am - half), Lengths(pi * m + p, half + p / 2)])
        return stubs

    # Resistance in bending

    def modes(self, flange: Flange, shares: list[Lengths]) -> dict[str, float]:
        j, lengths = self.j, sum(shares[1:], shares[0])
        washer = j.bolt.washer if j.type in ("4E", "6E") else 0.0
        prying = not j.rib or pries(flange, lengths, len(shares), j.bolt, self.bolt_length)
        return t_stub(flange, lengths, 2 * len(shares) * self.one_bolt, self.f, washer, prying)

    def components(self, sagging: bool) -> dict[Rows, dict[str, float]]:
        j, limits = self.j, {}
        for side, stubs in (("column flange", self.column_stubs(sagging)), ("end plate", self.plate_stubs(sagging))):
            for rows, (flange, shares) in stubs.items():
                found = limits.setdefault(rows, {})
                found |= {f"{side}, {mode}": force for mode, force in self.modes(flange, shares).items()}
                width = sum(shares[1:], shares[0]).mode1
                strip = width * j.fy / self.f.m0
                if side == "column flange":
                    found["column web in tension"] = omega(width, self.web, self.avc, self.beta) * self.web * strip
                elif rows[0] >= len(self.outside):
                    found["beam web in tension"] = self.beam_web(sagging) * strip
                elif j.rib:
                    found["rib in tension"] = j.rib[0] * strip
        return limits

    def compression_width(self, sagging: bool) -> float:
        j = self.j
        spread = sqrt(2) * j.flange_throat + 2.5 * (j.column.tf + j.column.r) + j.tp
        above = min(spread, j.extension) if sagging and j.extension is not None else spread
        return self.flanges(sagging)[1] + spread + above

    def compression(self, sagging: bool) -> float:
        j, width = self.j, self.compression_width(sagging)
        kwc = min(1.0, 1.7 - j.axial / j.column.area / j.fy)
        web = omega(width, self.web, self.avc, self.beta) * kwc * width * self.web * j.fy
        if not j.continuity:
            return web * min(1 / self.f.m0, web_buckling(width, j.column.clear_web, self.web, j.fy) / self.f.m1)
        t, b = j.continuity
        return (web + 2 * t * min(b, (j.column.bf - j.column.tw) / 2, 14 * sqrt(235 / j.fy) * t) * j.fy) / self.f.m0

    def rows(self, sagging: bool) -> list[tuple[float, str]]:
        return assemble(self.levers(sagging), self.components(sagging), self.compression(sagging), self.one_bolt)

    def moment(self, sagging: bool) -> float:
        return sum(force * h for (force, _), h in zip(self.rows(sagging), self.levers(sagging)))

    def haunched_section(self) -> float:
        beam, (depth, _, flange, web) = self.j.beam, self.j.haunch
        layers = [(beam.tf, beam.bf), (beam.d - beam.tf, beam.tw), (depth - flange, web), (flange, beam.bf)]
        return plastic_moment_of_layers(layers) * self.j.fy / self.f.m0

    def beam_compression(self) -> float:
        j, beam = self.j, self.j.beam
        if j.haunch:
            return inf
        used = self.vb / (beam.shear_area * j.fy / sqrt(3) / self.f.m0)
        modulus = beam.wpl - min(max(2 * used - 1, 0), 1) ** 2 * (beam.d - 2 * beam.tf) ** 2 * beam.tw / 4
        lever = beam.d - beam.tf
        if j.rib:
            modulus += j.rib[0] * self.rib_height * (beam.d + self.rib_height)
            lever = beam.d + self.rib_centre() - beam.tf / 2
        return modulus * j.fy / self.f.m0 / lever

    def ductility(self, sagging: bool) -> tuple[float, float]:
        """The greatest beta and eta of rows 1 and 2, each for the weaker T-stub."""
        found = []
        for row in (0, 1):
            stubs = [side[row, row] for side in (self.column_stubs(sagging), self.plate_stubs(sagging))]
            found.append(min(((min(self.modes(flange, shares).values()) / (2 * self.one_bolt),
                              4 * flange.plastic_moment(shares[0].mode1, self.f) / flange.m / (2 * self.one_bolt))
                             for flange, shares in stubs), key=lambda ratios: ratios[0]))
        return max(beta for _, beta in found), max(eta for eta, _ in found)

    def stiffness(self, sagging: bool) -> float:
        j, rows = self.j, []
        for row, lever in enumerate(self.levers(sagging)):
            springs = [1.6 * j.bolt.area / self.bolt_length]
            for stubs in (self.plate_stubs(sagging), self.column_stubs(sagging)):
                flange = stubs[row, row][0]
                least = min(shares[row - a].mode1 for (a, b), (_, shares) in stubs.items() if a <= row <= b)
                springs.append(0.9 * least * flange.t**3 / flange.m**3)
            rows.append((lever, [*springs, 0.7 * least * self.web / j.column.clear_web]))
        compression = [] if j.continuity else [0.7 * self.compression_width(sagging) * self.web / j.column.clear_web]
        if j.rib:
            (t, a), b = j.rib, self.rib_height
            compression.append(1.5 * a * b * t / hypot(a, b) / (0.6 * hypot(a, b)) * cos(atan(b / a)))
        return initial_stiffness(rows, self.avc, self.beta, compression)

    # Shear

    def beam_shear(self) -> float:
        beam = self.j.beam
        slenderness = 0.3467 * (beam.d - 2 * beam.tf) / beam.tw * sqrt(self.j.fy / E)
        return min(1.0, 0.83 / slenderness) * beam.shear_area * self.j.fy / sqrt(3) / self.f.m1

    def bearings(self, sagging: bool) -> list[tuple[float, float]]:
        """Each row on the plate, which tears towards the tension flange, and on the column flange, away from it."""
        j, d0 = self.j, self.j.bolt.hole
        ys = self.positions(sagging) + [self.depth - y for y in reversed(self.positions(not sagging))]
        between = [(b - a) / (3 * d0) - 0.25 for a, b in zip(ys, ys[1:])]
        column_end = (j.extension - self.outside[0]) / (3 * d0) if sagging and j.extension is not None else 1.0

        def bearing(t: float, width: float, ad: float) -> float:
            k1 = min(2.8 * (width - j.gage) / 2 / d0 - 1.7, 1.4 * j.gage / d0 - 1.7, 2.5)
            return 2 * k1 * min(ad, j.fub / j.fu, 1.0) * j.fu * j.bolt.d * t / self.f.m2

        return [(bearing(j.tp, j.bp, plate), bearing(j.column.tf, j.column.bf, column))
                for plate, column in zip([j.de / (3 * d0), *between], [*between, column_end])]

    def bolt_group_shear(self, sagging: bool) -> float:
        j = self.j
        bolts = 2 * (0.6 if j.fub == 800 else 0.5) * j.fub * j.bolt.area / self.f.m2
        in_tension = 0.0 if j.haunch else 0.4 / 1.4
        return sum(min(*bearings, bolts * (in_tension if row < len(self.active(sagging)) else 1.0))
                   for row, bearings in enumerate(self.bearings(sagging)))

    # The web panel

    def beams(self) -> list["Calculation"]:
        return [self, Calculation(self.opposite, self.j)] if self.opposite else [self]

    def panel_resistance(self) -> float:
        j, column = self.j, self.j.column
        resistance = 0.9 * self.avc * j.fy / sqrt(3)
        if j.continuity and not j.haunch:
            ds = max(side.j.beam.d - side.j.beam.tf for side in self.beams())
            resistance += column.tf**2 * j.fy * (column.bf - column.tw - 2 * column.r) / ds
        return resistance / self.f.m0

    def panel_demand(self) -> float:
        cap = {"strong": inf, "balanced": 1.0, "weak": 0.6}[self.j.panel]
        sways = []
        for sway in (False, True):
            shear = 0.0
            for side, sagging in zip(self.beams(), (sway, not sway)):
                a = min(side.j.strength, cap)
                shear += a * side.face_moment / (sum(side.levers(sagging)[:2]) / 2)
                if self.j.extension is None:
                    shear -= a * (side.face_moment + side.vb * self.j.column.d / 2) / self.j.story
            sways.append(shear)
        return max(sways)

    def panel_ratio(self) -> float:
        delivered = max(sum(min(sum(force for force, _ in side.rows(sagging)), side.beam_compression())
                            for side, sagging in zip(self.beams(), (sway, not sway))) for sway in (False, True))
        return self.panel_resistance() / delivered

    def results(self) -> dict[str, float]:
        """By Prequal's symbols, in kN, kN-m and mm."""
        j, both = self.j, (False, True)
        hardening = self.f.ov * self.f.sh if j.haunch else 1.0
        stiffness = min(map(self.stiffness, both))
        found = {"MbRd": self.mb / 1e6, "Sh": self.sh, "VbEd": self.vb / 1e3,
                 "MconEd": j.strength * self.face_moment / 1e6}
        found |= {f"Ftr{row + 1}": force / 1e3 for row, (force, _) in enumerate(self.rows(False))}
        found |= {"MconRd": min(map(self.moment, both)) / 1e6,
                  "VconEd": (hardening * self.v_hinges + self.v_gravity) / 1e3,
                  "VconRd": min(self.beam_shear(), *map(self.bolt_group_shear, both)) / 1e3,
                  "VboltsRd": min(map(self.bolt_group_shear, both)) / 1e3,
                  "VwpEd": self.panel_demand() / 1e3, "VwpRd": self.panel_resistance() / 1e3,
                  "SjIni": stiffness / 1e6, "kbJoint": stiffness * j.span / (E * j.beam.inertia),
                  "betaMax": max(self.ductility(s)[0] for s in both),
                  "etaMax": max(self.ductility(s)[1] for s in both)}
        if j.haunch:
            return found | {"MbhRd": self.haunched_section() / 1e6}
        return found | {"FfbcRd": self.beam_compression() / 1e3, "panelRatio": self.panel_ratio()}

    def steps(self) -> dict[str, float]:
        """Values on the way to the results, which hold the branches that do not govern."""
        found = {"VbRd": self.beam_shear() / 1e3}
        both = self.j.haunch or self.j.extension is not None
        for sagging, step, result in ((False, "", "Hog"), (True, "Sag", "Sag")) if both else ((False, "", ""),):
            for side, stubs in (("c", self.column_stubs(sagging)), ("p", self.plate_stubs(sagging))):
                for (first, last), (_, shares) in stubs.items():
                    name = side + str(first + 1) + (str(last + 1) if last > first else "") + step
                    lengths = sum(shares[1:], shares[0])
                    found |= {"lcp_" + name: lengths.circular, "lnc_" + name: lengths.other}
            found |= {"hr1" + step: self.levers(sagging)[0], "FcRd" + step: self.compression(sagging) / 1e3,
                      "MconRd" + result: self.moment(sagging) / 1e6, "SjIni" + result: self.stiffness(sagging) / 1e6,
                      "VboltsRd" + result: self.bolt_group_shear(sagging) / 1e3}
        return found
