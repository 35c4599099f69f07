source: Engelhardt 1999; values model-computed in a separate script
base: examples/engelhardt-1999/rbs.yaml
cases:
  - name: Details that follow the lecture
    checks: {beam.steel: pass, column.steel: pass, weld.flange: pass, weld.web: pass, weld.filler: pass, weld.top-backing: pass, weld.bottom-backing: pass, continuity.required: pass, continuity.thickness: pass, beam.bracing: pass, beam.shear: pass, rbs.fabrication: manual, rbs.drift: manual, weld.access-holes: manual, weld.tabs: manual, continuity.welds: manual}
    ratios: {beam.steel: 1, column.steel: 1, weld.filler: 1, continuity.thickness: 0.94}
    quantities: {driftFactor: 1.05351}
    tolerance: 0.0005
  - name: Half the flange adds 7%
    set: {rbs.c: 2.99375}
    quantities: {driftFactor: 1.07}
    tolerance: 0.0001
  - name: A shallower cut adds less drift
    set: {rbs.c: 1.5}
    quantities: {driftFactor: 1.03132}
    tolerance: 0.0005
  - name: Steels outside the procedure
    set: {beam.steel: A913-65, column.steel: A36}
    checks: {beam.steel: fail, column.steel: fail}
  - name: The least a and b
    set: {rbs: {a: 5.9875, b: 23.3025}}
    checks: {rbs.start: pass, rbs.length: pass}
    ratios: {rbs.start: 1, rbs.length: 1}
  - name: The greatest a, b and c
    set: {rbs: {a: 8.98125, b: 30.4725, c: 2.99375}}
    checks: {rbs.start: pass, rbs.length: pass, rbs.cut: pass}
    ratios: {rbs.start: 1, rbs.length: 1, rbs.cut: 1}
  - name: Beyond them a and b are advisory, and c fails
    set: {rbs: {a: 10, b: 32, c: 3.1}}
    checks: {rbs.start: advisory, rbs.length: advisory, rbs.cut: fail}
  - name: A face moment at Mpe
    set: {rbs.c: 2.192}
    checks: {rbs.face-moment: pass}
    ratios: {rbs.face-moment: 1}
  - name: A shallow cut fails
    set: {rbs.c: 1.5}
    checks: {rbs.face-moment: fail}
    ratios: {rbs.face-moment: 1.10141}
  - name: A face moment of 86% is in range
    set: {rbs.c: 3.15}
    checks: {rbs.face-moment: pass}
  - name: One of 84% is advisory
    set: {rbs.c: 3.28}
    checks: {rbs.face-moment: advisory}
  - name: A ratio just above 1
    set: {column.axialLoad: 2857}
    checks: {joint.strong-column: pass}
    ratios: {joint.strong-column: 1}
  - name: A heavier load fails
    set: {column.axialLoad: 3000}
    checks: {joint.strong-column: fail}
    ratios: {joint.strong-column: 1.04378}
  - name: Unequal stories take their mean
    set: {column: {storyAbove: 150, storyBelow: 210}}
    quantities: {sumMc: 50293.3, Vc: 348.895, Vpz: 1119.56}
  - name: A roof has one column and no column shear
    set: {column: {storyAbove: none, axialLoad: 200}}
    checks: {joint.strong-column: fail}
    ratios: {joint.strong-column: 1.12142}
    quantities: {sumMc: 47166.3, Vpz: 1398.68}
  - name: A roof column that just fails is told that the lecture has no exemption
    set: {column: {storyAbove: none, axialLoad: 200, section.Zx: 960}}
    checks: {joint.strong-column: fail}
    ratios: {joint.strong-column: 1.0151}
    messages: {joint.strong-column: no exemption for a top story}
  - name: One that just passes needs no exemption
    set: {column: {storyAbove: none, axialLoad: 200, section.Zx: 990}}
    checks: {joint.strong-column: pass}
    ratios: {joint.strong-column: 0.98435}
    omits: {joint.strong-column: no exemption}
  - name: A given column shear changes the panel and not the ratio
    set: {column.shear: 100}
    quantities: {sumMc: 47166.3, Vpz: 1318.68}
  - name: One beam passes without story heights
    remove: [column.storyAbove, column.storyBelow]
    set: {opposite: none}
    checks: {joint.strong-column: pass, panel.shear: pass}
    ratios: {joint.strong-column: 0.534116, panel.shear: 0.544333}
  - name: Two need them
    remove: [column.storyAbove, column.storyBelow]
    checks: {joint.strong-column: missing, panel.shear: missing}
  - name: Welds from before Northridge
    set: {welds: {flange: pjp, web: bolted, notchTough: false, topBacking.fillet: none, bottomBacking.removed: false}, continuityPlates: none}
    checks: {weld.flange: fail, weld.web: fail, weld.filler: fail, weld.top-backing: fail, weld.bottom-backing: fail, continuity.required: fail}
  - name: Demand-critical welds are tough enough
    remove: [welds.notchTough]
    set: {welds.demandCritical: true}
    checks: {weld.filler: pass}
  - name: E60 filler is too weak
    set: {welds.electrode: 60}
    checks: {weld.filler: fail}
  - name: A heavy welded shear tab is for the reviewer
    set: {welds.web: fillet}
    checks: {weld.web: manual}
  - name: Plates as thick as the flange
    set: {continuityPlates.thickness: 0.94}
    checks: {continuity.thickness: pass}
    ratios: {continuity.thickness: 1}
  - name: Thinner plates are advisory
    set: {continuityPlates.thickness: 0.75}
    checks: {continuity.thickness: advisory}
