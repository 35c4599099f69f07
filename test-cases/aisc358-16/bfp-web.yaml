source: AISC 358-16, 7.5.3 and 7.6, step 15, with AISC 360-16, chapter J; figures model-computed by a separate calculation
base: examples/aisc358-16/bfp.yaml
cases:
  - name: The example
    checks: {web.plate-weld: pass, web.shear: pass, web.block-shear: pass, web.bolts: pass}
    ratios: {web.shear: 0.91999, web.block-shear: 0.79999, web.bolts: 0.77778}
    quantities: {phiRwebBolts: 189.42, phiRblockWeb: 126.14, phiRplateWeld: 167.05}
    tolerance: 0.0001
  - name: A thin plate
    set: {shearPlate.thickness: 0.25}
    checks: {web.shear: fail, web.block-shear: fail}
  - name: Block shear at the limit
    set: {shearPlate.thickness: 0.3}
    checks: {web.block-shear: pass}
    ratios: {web.block-shear: 1}
  - name: Short slots take more of the block
    set: {shearPlate.bolts.plateHoles: short-slotted}
    checks: {web.bolts: pass}
    quantities: {dhwAcross: 1.125, phiRblockWeb: 124.43}
    tolerance: 0.0001
  - name: Short slots for bolts of 0.9 in
    set: {shearPlate.bolts.plateHoles: short-slotted, shearPlate.bolts.diameter: 0.9}
    quantities: {dhwAcross: 1.2125, dhw: 1.025}
    tolerance: 0.0001
  - name: Short slots for bolts of 1 in
    set: {shearPlate.bolts.plateHoles: short-slotted, shearPlate.bolts.diameter: 1}
    quantities: {dhwAcross: 1.3125, dhw: 1.125}
    tolerance: 0.0001
  - name: Short slots for bolts of 1.02 in
    set: {shearPlate.bolts.plateHoles: short-slotted, shearPlate.bolts.diameter: 1.02}
    quantities: {dhwAcross: 1.395, dhw: 1.145}
    tolerance: 0.0001
  - name: Short slots for bolts of 1.125 in
    set: {shearPlate.bolts.plateHoles: short-slotted, shearPlate.bolts.diameter: 1.125}
    quantities: {dhwAcross: 1.5, dhw: 1.25}
    tolerance: 0.0001
  - name: Few bolts leave the block to yield in shear
    set: {shearPlate.bolts.count: 3, shearPlate.bolts.spacing: 6}
    quantities: {phiRblockWeb: 141.33}
    tolerance: 0.0001
  - name: Four A325-N bolts fail in shear
    set: {shearPlate.bolts.grade: A325, shearPlate.bolts.threads: N, shearPlate.bolts.count: 4}
    checks: {web.bolts: fail}
    ratios: {web.bolts: 1.0359}
    tolerance: 0.0001
  - name: A490-N bolts
    set: {shearPlate.bolts.threads: N}
    quantities: {Fnvw: 68}
    tolerance: 0.0001
  - name: A325-X bolts
    set: {shearPlate.bolts.grade: A325}
    quantities: {Fnvw: 68}
    tolerance: 0.0001
  - name: One bolt has no spacing to meet
    set: {shearPlate.bolts.count: 1, shearPlate.bolts.spacing: 1, shearPlate.bolts.diameter: 1.5, beam.gravityLoad: 0}
    checks: {web.bolts: pass}
    ratios: {web.bolts: 0.9375}
    tolerance: 0.0001
  - name: Two bolts have
    set: {shearPlate.bolts.count: 2, shearPlate.bolts.spacing: 3, shearPlate.bolts.diameter: 1.25}
    checks: {web.bolts: fail}
    ratios: {web.bolts: 1.1111}
  - name: A307 bolts
    set: {shearPlate.bolts.grade: A307}
    checks: {web.bolts: fail}
    quantities: {Fnvw: 27}
    tolerance: 0.0001
  - name: Bolts at the least spacing
    set: {shearPlate.bolts.spacing: 2.3334}
    checks: {web.bolts: pass}
    ratios: {web.bolts: 1}
  - name: Bolts at the least distance from the free edge
    set: {shearPlate.bolts.edgeDistance: 1.125}
    checks: {web.bolts: pass}
    ratios: {web.bolts: 1}
  - name: Slots that point at the free edge need 1/8 in more
    set: {shearPlate.bolts.edgeDistance: 1.125, shearPlate.bolts.plateHoles: short-slotted}
    checks: {web.bolts: fail}
    ratios: {web.bolts: 1.1111}
  - name: So do those of a 1 in bolt
    set: {shearPlate.bolts.diameter: 1, shearPlate.bolts.plateHoles: short-slotted}
    quantities: {slotMargin: 0.125}
  - name: Those of a larger bolt need 3/16 in more
    set: {shearPlate.bolts.diameter: 1.02, shearPlate.bolts.plateHoles: short-slotted}
    quantities: {slotMargin: 0.1875}
  - name: End bolts too near the plate's ends
    set: {shearPlate.height: 14}
    checks: {web.bolts: fail}
    ratios: {web.bolts: 1.125}
    tolerance: 0.0001
  - name: Oversize holes
    set: {shearPlate.bolts.webHoles: oversize}
    checks: {web.bolts: fail}
  - name: Fillets at the limit
    set: {shearPlate.fillet: 0.1511}
    checks: {web.plate-weld: pass}
    ratios: {web.plate-weld: 1}
  - name: Smaller fillets
    set: {shearPlate.fillet: 0.125}
    checks: {web.plate-weld: fail}
    ratios: {web.plate-weld: 1.2081}
    tolerance: 0.0001
  - name: A weld on one side
    set: {shearPlate.weld: one-sided, shearPlate.fillet: 0.375}
    checks: {web.plate-weld: fail}
  - name: A CJP weld
    set: {shearPlate.weld: cjp}
    checks: {web.plate-weld: pass}
