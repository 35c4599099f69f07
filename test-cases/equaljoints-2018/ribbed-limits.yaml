source: Equaljoints 2018, Tables 3.2 to 3.4; ratios model-computed
base: examples/equaljoints-2018/4ES.yaml
cases:
  - name: The example
    checks:
      {connection.system: pass, plate.thickness-range: pass, plate.width-range: pass, plate.proportions: pass,
       weld.stiffener: pass, weld.web: pass, joint.depth-ratio: pass, bolt.selection: pass}
    ratios:
      {plate.thickness-range: 1, plate.width-range: 0.93333, plate.proportions: 0.93023, joint.depth-ratio: 0.61389,
       bolt.selection: 0.9}
  - name: The thickest plate, as wide as the column
    set: {endPlate: {thickness: 25, width: 300}}
    checks: {plate.thickness-range: pass, plate.width-range: pass, plate.proportions: advisory}
    ratios: {plate.thickness-range: 1, plate.width-range: 1, plate.proportions: 1.1628}
  - name: A plate beyond that
    set: {endPlate: {thickness: 26, width: 310}}
    checks: {plate.thickness-range: fail, plate.width-range: advisory}
    ratios: {plate.thickness-range: 1.04}
  - name: A plate just thinner than the column flange
    set: {endPlate.thickness: 21.49}
    checks: {plate.proportions: pass}
    ratios: {plate.proportions: 1}
  - name: The thickest column flange
    set: {column.section: HEB550}
    checks: {column.flange-thickness: pass, joint.depth-ratio: pass}
    ratios: {column.flange-thickness: 1, joint.depth-ratio: 0.99306}
  - name: A thicker one, under a shallow beam
    set: {column.section: HEM550}
    checks: {column.flange-thickness: fail, joint.depth-ratio: fail}
    ratios: {column.flange-thickness: 1.3793, joint.depth-ratio: 1.0328}
  - name: A beam 2.15 times as deep as the column
    set: {beam.section: IPE600, column.section.d: 279.0697674}
    checks: {joint.depth-ratio: pass, bolt.selection: advisory}
    ratios: {joint.depth-ratio: 1}
  - name: Four rows on a deep beam
    set: {beam.section: IPE550, bolts.diameter: M36}
    checks: {bolt.selection: advisory}
  - name: A weak panel is not prequalified
    set: {objective.panel: weak}
    checks: {panel.class: fail}
  - name: Nor is one that is weak and undeclared
    remove: [objective.panel]
    set: {opposite: same}
    checks: {panel.class: fail}
  - name: Fillets meet only the laxer table
    set: {welds: {web: fillet, continuityFlange: fillet, continuityThroat: 8.25}, stiffener: {plateWeld: fillet, fillet: 11.66736189}}
    checks: {weld.web: advisory, continuity.flange-weld: advisory, weld.stiffener: advisory}
  - name: Fillets that are just too small
    set: {stiffener: {plateWeld: fillet, fillet: 11.66}, welds: {continuityFlange: fillet, continuityThroat: 8.24}}
    checks: {weld.stiffener: fail, continuity.flange-weld: fail}
    ratios: {weld.stiffener: 1, continuity.flange-weld: 1}
  - name: At partial strength the web may have fillets and the continuity plates may not
    set: {objective.connection: partial, welds: {web: fillet, continuityFlange: fillet, continuityThroat: 9}}
    checks: {weld.web: pass, continuity.flange-weld: fail}
  - name: Fillets that meet neither table
    set: {welds.continuityFlange: fillet, stiffener: {flangeWeld: fillet, fillet: 11, steel: S460}}
    checks: {weld.stiffener: fail, continuity.flange-weld: fail, plate.steel: fail}
    ratios: {weld.stiffener: 1.0607, continuity.flange-weld: 1.0312}
  - name: Ribs of too weak a steel
    set: {stiffener.steel.fy: 230}
    checks: {plate.steel: fail}
  - name: Ribs of 235 MPa are strong enough
    set: {stiffener.steel.fy: 235}
    checks: {plate.steel: pass}
  - name: Ribs of 360 MPa are too strong
    set: {stiffener.steel.fy: 360}
    checks: {plate.steel: fail}
  - name: Continuity plates of too weak a steel
    set: {continuityPlates.steel.fy: 230}
    checks: {plate.steel: fail}
  - name: Washers that just reach the weld of a thick rib
    set: {stiffener: {thickness: 54.8, fillet: 12}}
    checks: {bolt.clearance: pass}
    ratios: {bolt.clearance: 1}
  - name: A doubler without plug welds
    set: {doublers: {thickness: 12, count: 1, steel: S355}, welds.doubler: cjp}
    checks: {panel.doubler-welds: advisory}
  - name: A plate just as wide as the beam flange
    set: {endPlate.width: 170}
    checks: {plate.width-range: pass}
    ratios: {plate.width-range: 1}
  - name: A plate narrower than the beam flange, 170 over 165
    set: {endPlate.width: 165}
    checks: {plate.width-range: fail}
    ratios: {plate.width-range: 1.0303}
  - name: Plug welds excuse a wide doubler
    set: {column.section: HEB550, doublers: {thickness: 15, count: 1, steel: S355, width: 492, plugWelded: true}}
    checks: {panel.thickness: pass}
