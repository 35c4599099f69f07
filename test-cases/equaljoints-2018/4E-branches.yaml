source: Model-computed by calculation/branches.py
base: examples/equaljoints-2018/4E.yaml
tolerance: 0.00005
cases:
  - name: The washers stretch the bolts, the fillets stiffen the beam, and the hinge shear adds to the column shear
    quantities: {Lbolt: 73, Ib: 3.374294e+08, Vc: 146.9492}
  - name: In a short extension each bolt yields the plate on its own
    set: {endPlate: {pfo: 25, de: 30}}
    quantities: {lnc_p1: 96.77065, Ftr1: 654.8819}
  - name: Thick continuity plates come nearer to the bolts
    set: {continuityPlates.thickness: 40}
    quantities: {lnc_c1: 348.439, lnc_c2: 347.1715}
  - name: The flange's inner fillet is given by its leg
    set: {welds.flangeFillet: 14}
    remove: [welds.flangeThroat]
    quantities: {lnc_p2: 413.7295}
  - name: A narrow gage limits the bearing on a thin column flange
    set: {endPlate.gage: 80, column.section: {d: 400, bf: 300, tw: 8, tf: 10}}
    remove: [column.section]
    quantities: {VboltsRd: 1053.286}
  - name: A long end distance adds nothing to the bearing
    set: {endPlate.de: 120}
    quantities: {Fbp1: 1176}
  - name: At a roof the top row tears out to the column's end
    set: {column: {storyAbove: none, extension: 85}}
    quantities: {VboltsRdSag: 1088.348}
  - name: A washer that reaches across the yield line counts for nothing
    set: {endPlate.gage: 70}
    checks: {bolt.clearance: fail}
    quantities: {FT1_c1: 1031.063}
  - name: A washer that stops just short of the yield line still counts
    set: {endPlate.gage: 81}
    checks: {bolt.clearance: fail}
    quantities: {FT1_c1: 34712.45}
  - name: Close rows tear out towards each other in the column flange
    set: {endPlate: {pfo: 45, pfi: 45}}
    quantities: {Fbc1: 1019.66}
  - name: The column's root fillets are no part of the flanges that help the panel
    quantities: {VwpRd: 1122.848}
  - name: Opposite a smaller beam, the web in tension lies between one beam and two
    opposite: {beam.section: IPE360}
    quantities: {omega_c1: 0.6640968}
  - name: A doubler stronger than the column counts for no more than its thickness
    set: {column.steel: S275, doublers: {thickness: 10, count: 1, steel: S355}}
    remove: [doublers]
    quantities: {VwpRd: 1217.045}
  - name: Shear beyond the web's resistance takes the whole web from bending, and no more
    set: {beam.gravityLoad: 300}
    quantities: {FfbcRd: 1048.432}
  - name: At a roof the web just buckles in sagging, at a slenderness of 0.746
    set: {endPlate: {thickness: 18, pfo: 40}, column: {storyAbove: none, extension: 58}, continuityPlates: none}
    tolerance: 0.001
    quantities: {FcRdSag: 823.2109}
  - name: A stocky web yields, under the factor for cross-sections
    set: {continuityPlates: none, doublers: {thickness: 12, count: 1, steel: S355}, factors.gammaM0: 1.1}
    remove: [doublers]
    quantities: {FcRd: 1479.953}
  - name: Where the bolts break alone, beta shows how far the joint is from degree 2
    set: {column.section: HEB500, endPlate.thickness: 35, bolts.diameter: M27}
    checks: {joint.ductility: fail}
    ratios: {joint.ductility: 1.322876}
  - name: At full strength, an eta just above 0.95 only draws advice
    set: {objective.connection: full, bolts.diameter: M27, endPlate: {thickness: 36, gage: 128, pfo: 53, pfi: 58}}
    checks: {joint.ductility: advisory}
    ratios: {joint.ductility: 1.019678}
  - name: A joint just stiffer than a pin still has its stiffness confirmed
    set: {endPlate.thickness: 3.52}
    checks: {joint.stiffness: manual}
    messages: {joint.stiffness: Confirm that the analysis uses its stiffness}
  - name: A slightly softer one is a pin, with no stiffness to confirm
    set: {endPlate.thickness: 3.48}
    checks: {joint.stiffness: fail}
    omits: {joint.stiffness: Confirm that the analysis uses its stiffness}
