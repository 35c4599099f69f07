source: AISC 358-05, 5.6(2)(b), with AISC 360-05, J3 and J4; figures model-computed by a separate calculation
base: examples/aisc358-05/rbs.yaml
tolerance: 0.0005
set: {frame: IMF, welds.web: bolted, shearPlate: {thickness: 1/2, height: 18, steel: A36, weld: fillet, fillet: 3/8,
  bolts: {diameter: 7/8, grade: A325, count: 6, spacing: 3, slipCritical: true, plateHoles: standard, webHoles: standard}}}
cases:
  - name: Six slip-critical bolts
    checks: {weld.web: pass, web.bolts: pass, web.plate-weld: pass, web.plate-thickness: not-applicable, web.shear: pass}
    ratios: {web.plate-weld: 1, web.shear: 0.79565}
    quantities: {Tb: 39, phiRbearingPlate: 255.29, phiRbearingWeb: 270.27, phiRplateYield: 194.4, phiRplateRupture: 156.6}
  - name: The shear at which they slip
    set: {beam.gravityShear: 37.7323}
    checks: {web.shear: pass}
    ratios: {web.shear: 1}
  - name: Four bolts slip
    set: {shearPlate.bolts.count: 4}
    checks: {web.shear: fail}
  - name: Close spacing lowers the bearing strength
    set: {shearPlate.bolts.spacing: 2.5}
    quantities: {phiRbearingWeb: 246.14, phiRbearingPlate: 249.58}
  - name: A490 bolts on Class B surfaces, in short slots
    set: {shearPlate.bolts: {grade: A490, surface: B, plateHoles: short-slotted}}
    checks: {web.bolts: pass}
    quantities: {phiRslip: 141.19}
  - name: Large A325 bolts have a lower strength
    set: {shearPlate.bolts.diameter: 1 1/8}
    quantities: {Tb: 56}
  - name: Slots in both plies
    set: {shearPlate.bolts: {plateHoles: short-slotted, webHoles: short-slotted}}
    checks: {web.bolts: fail}
  - name: A bearing-type joint
    set: {shearPlate.bolts.slipCritical: false}
    checks: {web.bolts: fail}
  - name: Small fillets on the plate
    set: {shearPlate.fillet: 5/16}
    checks: {web.plate-weld: fail}
  - name: One-inch bolts have the full strength, and larger ones do not
    set: {shearPlate.bolts.diameter: 1}
    quantities: {Tb: 51, dhw: 1.0625}
  - name: The lower strength starts just over one inch
    set: {shearPlate.bolts.diameter: 1.02}
    quantities: {Fubw: 105}
  - name: A bolted web with no plate fails for that, and has no strength to check
    remove: [shearPlate]
    set: {shearPlate: none}
    checks: {web.bolts: fail, web.shear: not-applicable}
