source: Equaljoints 2018, 3.6; model-computed, with the working in calculation/working.md
base: examples/equaljoints-2018/rbs.yaml
cases:
  - name: Two beams
    set:
      {beam: {span: 360 in, gravityLoad: 1.31 klf}, column: {axialLoad: 249 kip, storyAbove: 150 in, storyBelow: 168 in},
       rbs: {a: 5.5 in, b: 18 in, c: 2 in}}
    tolerance: 0.0005
    checks:
      {connection.system: pass, panel.shear: pass, continuity.required: pass, beam.flange-slenderness: pass,
       column.flange-slenderness: pass, joint.strong-column: pass}
    ratios: {panel.shear: 0.99206, beam.flange-slenderness: 0.91493, column.flange-slenderness: 0.8294}
    quantities:
      {Ze: 2242400, Mpr: 977.91, Vh: 320.5, Vc: 552.06, Mg: 1.2966, Mf: 1097.2, Mpe: 1242.8, Pf: 1320.4, phiRyield: 1888.5,
       phiRcrippling: 2969.7, phiRflange: 2146.9, sumMpb: 2229.6, sumMpcProjected: 3603.1, Vpz: 3068.6}
  - name: One beam
    set:
      {beam: {span: 360 in, gravityLoad: 1.31 klf}, column: {axialLoad: 249 kip, storyAbove: 150 in, storyBelow: 168 in},
       rbs: {a: 5.5 in, b: 18 in, c: 2 in}, opposite: none}
    tolerance: 0.0005
    quantities:
      {Ze: 2242400, Mpr: 977.91, Vh: 320.5, Vc: 276.03, Mf: 1097.2, Mpe: 1242.8, Pf: 1320.4, phiRyield: 1888.5,
       phiRcrippling: 2969.7, phiRflange: 2146.9, sumMpb: 1157.8, sumMpcProjected: 3435.5, Vpz: 1584.4}
  - name: At the roof the column below takes the whole shear
    set:
      {beam: {span: 360 in, gravityLoad: 1.31 klf}, column: {axialLoad: 249 kip, storyAbove: none, storyBelow: 168 in,
       extension: 600}, rbs: {a: 5.5 in, b: 18 in, c: 2 in}}
    quantities: {Vc: 0, sumMpcProjected: 1951.1}
  - name: Without story heights the two columns count unprojected
    remove: [column.storyAbove, column.storyBelow]
    set: {column.axialLoad: 249 kip}
    quantities: {sumMpc: 3267.9}
  - name: A doubler that is just enough
    set:
      {beam: {span: 360 in, gravityLoad: 1.31 klf}, column: {axialLoad: 249 kip, storyAbove: 150 in, storyBelow: 168 in},
       rbs: {a: 5.5 in, b: 18 in, c: 2 in}, doublers.thickness: 11.70238243}
    checks: {panel.shear: pass}
    ratios: {panel.shear: 1}
  - name: No doubler
    set:
      {beam: {span: 360 in, gravityLoad: 1.31 klf}, column: {axialLoad: 249 kip, storyAbove: 150 in, storyBelow: 168 in},
       rbs: {a: 5.5 in, b: 18 in, c: 2 in}, doublers: none}
    checks: {panel.shear: fail}
    ratios: {panel.shear: 1.4374}
    quantities: {tdShort: 11.692}
  - name: No doubler helps a column loaded to 1.6 times its yield load
    set: {column.axialLoad: 4144 kip}
    checks: {panel.shear: fail, column.axial-yield: fail}
    messages: {panel.shear: no doubler restores it}
  - name: Any class of frame is held to the same limits
    set: {frame: IMF, beam.span: 4500}
    checks: {connection.system: pass, beam.span-depth: fail, joint.strong-column: pass}
  - name: A W44 on a W40
    set: {beam.section: W44x230, column.section: W40x397}
    checks: {beam.depth: pass, column.depth: pass, beam.weight: pass}
    ratios: {beam.depth: 1, column.depth: 1}
  - name: Deeper members
    remove: [beam.section]
    set: {column.section: W44x335, beam.section: {d: 1150, bf: 400, tw: 20, tf: 35}}
    checks: {beam.depth: fail, column.depth: fail}
  - name: The weight limit stays
    set: {beam.section: W44x335}
    checks: {beam.weight: fail}
  - name: Flanges just within the limit
    set: {beam.section.bf: 249.5289059, column.section.bf: 480.7564216}
    checks: {beam.flange-slenderness: pass, column.flange-slenderness: pass}
    ratios: {beam.flange-slenderness: 1, column.flange-slenderness: 1}
  - name: The cuts do not help a slender flange
    set: {beam.section: W24x68, column.section: W14x90}
    checks: {beam.flange-slenderness: fail, column.flange-slenderness: fail}
    ratios: {beam.flange-slenderness: 1.0611, column.flange-slenderness: 1.4133}
  - name: The flanges of a cruciform column's tees count, as those of the W14x90 above
    set: {column.section: {name: W14x176, shape: cruciform}, column.cross: W14x90}
    checks: {column.flange-slenderness: fail}
    ratios: {column.flange-slenderness: 1.4133}
  - name: A box column
    remove: [column.section]
    set: {column.section: {d: 650, bf: 600, tw: 30, tf: 30, shape: box}, column.orthogonal: false, continuityPlates: none}
    checks: {column.depth: fail, column.flange-slenderness: fail, continuity.required: fail}
    ratios: {column.flange-slenderness: 1.2457}
  - name: A box of 610 mm is at the limit, and in two frames its deep sides are flanges too
    remove: [column.section]
    set: {column.section: {d: 610, bf: 500, tw: 40, tf: 40, shape: box}, column.orthogonal: true}
    checks: {column.depth: pass, column.flange-slenderness: pass}
    ratios: {column.depth: 1, column.flange-slenderness: 0.91696}
    tolerance: 0.001
  - name: A boxed column needs a flange of only a twelfth of the beam flange's width
    set: {column.section: {name: W14x176, shape: boxed}, column.sidePlate: 25}
    quantities: {tcfStiffness: 19.029}
  - name: A heavy column needs no continuity plates
    set: {column.section: W14x257, continuityPlates: none}
    checks: {continuity.required: pass, continuity.thickness: not-applicable}
  - name: A flange of a sixth of the width of the beam flange
    set: {continuityPlates: none, column.section.tf: 38.05866667}
    checks: {continuity.required: pass}
    ratios: {continuity.required: 1}
  - name: The example needs them
    set: {continuityPlates: none}
    checks: {continuity.required: fail}
    ratios: {continuity.required: 1.1438}
  - name: Under a narrow, thick beam flange the column flange's strength governs
    set: {continuityPlates: none, beam.section: {name: W24x76, bf: 7 in, tf: 1 in}, column.section.tw: 1.2 in}
    checks: {continuity.required: fail}
    quantities: {tcfStrength: 36.064, tcfStiffness: 29.633}
  - name: So does a thick flange on a thin web
    set:
      {beam: {span: 360 in, gravityLoad: 1.31 klf}, column: {axialLoad: 249 kip, storyAbove: 150 in, storyBelow: 168 in},
       rbs: {a: 5.5 in, b: 18 in, c: 2 in}, continuityPlates: none, column.section.tf: 1.6 in, column.section.tw: 0.5 in}
    checks: {continuity.required: fail}
    ratios: {continuity.required: 1.1607}
  - name: Plates half as thick as the flange, with two beams too
    set: {continuityPlates.thickness: 0.34 in}
    checks: {continuity.thickness: pass}
    ratios: {continuity.thickness: 1}
  - name: Plates too thin for the force that a light column leaves them
    set:
      {beam: {span: 360 in, gravityLoad: 1.31 klf}, column: {axialLoad: 249 kip, storyAbove: 150 in, storyBelow: 168 in},
       rbs: {a: 5.5 in, b: 18 in, c: 2 in}, column.section: W14x68, continuityPlates.thickness: 0.34 in}
    checks: {continuity.thickness: fail}
    ratios: {continuity.thickness: 1.0976}
  - name: Two dog-bones share a column
    checks: {connection.opposite: pass}
  - name: Opposite a bolted joint, what needs both beams stays open
    opposite: {type: 4E}
    checks: {connection.opposite: advisory, panel.shear: missing, joint.strong-column: missing, rbs.face-moment: pass}
