source: Equaljoints 2018, Tables 3.5 and 3.6, with EN 1993-1-1 and EN 1993-1-8; ratios model-computed
base: examples/equaljoints-2018/4E.yaml
cases:
  - name: The example
    checks:
      {connection.system: pass, connection.type: pass, beam.steel: pass, column.steel: pass, plate.steel: pass,
       bolt.grade: pass, column.shape: pass, continuity.required: pass, weld.flange: pass, continuity.flange-weld: pass,
       continuity.web-weld: pass, connection.layout: manual, bolt.assembly: manual, weld.inspection: manual,
       panel.doubler-welds: not-applicable, plate.width-range: pass, plate.proportions: pass, bolt.selection: pass,
       beam.flange-slenderness: pass, beam.web-slenderness: pass, column.flange-slenderness: pass,
       column.web-slenderness: pass, panel.thickness: pass}
    ratios:
      {plate.width-range: 1, plate.proportions: 1, bolt.selection: 1, beam.flange-slenderness: 0.64821,
       beam.web-slenderness: 0.68791, column.flange-slenderness: 0.74316, column.web-slenderness: 0.50354,
       panel.thickness: 0.36071}
  - name: A plain moment frame is not prequalified
    set: {dual: none}
    checks: {connection.system: fail}
  - name: A US class of frame is a moment frame
    set: {frame: IMF, dual: EBF}
    checks: {connection.system: pass}
  - name: The eight-bolt plate is not an Equaljoints type
    set: {type: 8ES}
    checks: {connection.type: fail}
  - name: The largest members
    set: {beam.section: IPE600, beam.span: 6000, column.section: HEB550}
    checks:
      {beam.depth: pass, beam.flange-thickness: pass, beam.span-depth: pass, column.depth: pass, bolt.selection: advisory,
       column.flange-thickness: pass}
    ratios:
      {beam.depth: 1, beam.flange-thickness: 1, beam.span-depth: 1, column.depth: 1, bolt.selection: 1.2,
       column.flange-thickness: 0.93548}
  - name: Members beyond them
    set: {beam.section: HEB650, beam.span: 6400, column.section: HEM550}
    checks: {beam.depth: fail, beam.flange-thickness: fail, beam.span-depth: fail, column.depth: fail, column.flange-thickness: fail}
    ratios: {beam.depth: 1.0833, beam.flange-thickness: 1.6316, beam.span-depth: 1.0156, column.depth: 1.04, column.flange-thickness: 1.2903}
  - name: A span of 23 depths, given between the faces
    remove: [beam.span]
    set: {beam.clearSpan: 10010}
    checks: {beam.span-depth: pass}
    ratios: {beam.span-depth: 1}
  - name: A longer span
    set: {beam.span: 10400}
    checks: {beam.span-depth: fail}
    ratios: {beam.span-depth: 1.0048}
  - name: A column flange of 31 mm
    set: {column.section.tf: 31}
    checks: {column.flange-thickness: pass}
    ratios: {column.flange-thickness: 1}
  - name: Plates at the class 1 limits
    remove: [beam.section, column.section]
    set:
      {beam.section: {d: 450, bf: 185.9722222, tw: 5.972222222, tf: 10}, column.section: {d: 340, bf: 279.3939394,
       tw: 9.393939394, tf: 15}, beam.steel: S235, column.steel: S235, column.axialLoad: 1000, endPlate.width: 270}
    checks:
      {beam.flange-slenderness: pass, beam.web-slenderness: pass, column.flange-slenderness: pass,
       column.web-slenderness: pass, beam.steel: pass}
    ratios: {beam.flange-slenderness: 1, beam.web-slenderness: 1, column.flange-slenderness: 1, column.web-slenderness: 1}
  - name: Plates beyond them
    remove: [beam.section, column.section]
    set: {beam.section: {d: 450, bf: 200, tw: 6, tf: 10}, column.section: {d: 340, bf: 300, tw: 5, tf: 15}}
    checks:
      {beam.flange-slenderness: fail, beam.web-slenderness: fail, column.flange-slenderness: fail,
       column.web-slenderness: fail, panel.thickness: fail}
    ratios: {beam.flange-slenderness: 1.3247, beam.web-slenderness: 1.2234, column.flange-slenderness: 1.3429, panel.thickness: 1.1044}
  - name: A stocky web is of class 1 under any load
    remove: [column.axialLoad]
    checks: {column.web-slenderness: pass}
    ratios: {column.web-slenderness: 0.75421}
  - name: A more slender one needs the load
    remove: [column.axialLoad]
    set: {column.section: HEA500}
    checks: {column.web-slenderness: missing}
  - name: A web beyond the limit for bending fails without it
    remove: [column.section, column.axialLoad]
    set: {column.section: {d: 340, bf: 300, tw: 5, tf: 15}}
    checks: {column.web-slenderness: fail}
    ratios: {column.web-slenderness: 1.0584}
  - name: A box column
    remove: [column.section]
    set: {column.section: {d: 340, bf: 300, tw: 15, tf: 20, shape: box}}
    checks: {column.shape: fail}
  - name: S460 is too strong
    set: {beam.steel: S460, column.steel: S460, endPlate.steel: S460}
    checks: {beam.steel: fail, column.steel: fail, plate.steel: fail}
  - name: So is 360 MPa
    set: {beam.steel.fy: 360, column.steel.fy: 360, continuityPlates.steel.fy: 360}
    checks: {beam.steel: fail, column.steel: fail, plate.steel: fail}
  - name: 230 MPa is too weak
    set: {beam.steel.fy: 230, column.steel.fy: 230, endPlate.steel.fy: 230}
    checks: {beam.steel: fail, column.steel: fail, plate.steel: fail}
  - name: 235 MPa is enough, whatever the grade is called
    set: {beam.steel.fy: 235, column.steel.fy: 235, endPlate.steel.fy: 235, continuityPlates.steel.fy: 235}
    checks: {beam.steel: pass, column.steel: pass, plate.steel: pass}
  - name: An end plate of 360 MPa is too strong
    set: {endPlate.steel.fy: 360}
    checks: {plate.steel: fail}
  - name: The thinnest plate and the smallest bolt
    set: {endPlate.thickness: 18, bolts.diameter: M27}
    checks: {plate.thickness-range: pass, bolt.size: pass, bolt.selection: advisory}
    ratios: {plate.thickness-range: 1, bolt.size: 1, bolt.selection: 1.1111}
  - name: The thickest plate and the largest bolt
    set: {endPlate.thickness: 25, bolts.diameter: M36}
    checks: {plate.thickness-range: pass, bolt.size: pass, plate.proportions: advisory}
    ratios: {plate.thickness-range: 1, bolt.size: 1, plate.proportions: 1.1628}
  - name: A plate and bolts beyond them
    set: {endPlate.thickness: 26, endPlate.width: 280, bolts: {diameter: M24, grade: "8.8"}}
    checks: {plate.thickness-range: fail, bolt.size: fail, bolt.grade: fail, plate.width-range: advisory}
    ratios: {plate.thickness-range: 1.04, bolt.size: 1.125}
  - name: Half the bolt diameter suits partial strength
    set: {endPlate.thickness: 18, bolts.diameter: M36}
    checks: {plate.proportions: pass}
    ratios: {plate.proportions: 1}
  - name: Five sixths of it suits equal strength
    set: {endPlate.thickness: 25, column.section: HEB500, objective.connection: equal}
    checks: {plate.proportions: pass}
    ratios: {plate.proportions: 1}
  - name: Holes at their least distances
    set: {endPlate: {de: 39.6, gage: 79.2, pfo: 29, pfi: 29}}
    checks: {bolt.edge-distance: pass, bolt.gage: pass, bolt.row-spacing: pass, bolt.clearance: fail}
    ratios: {bolt.edge-distance: 1, bolt.gage: 1, bolt.row-spacing: 1}
  - name: Holes closer than that
    set: {endPlate: {de: 39, gage: 78, pfo: 28, pfi: 29}}
    checks: {bolt.edge-distance: fail, bolt.gage: fail, bolt.row-spacing: fail}
    ratios: {bolt.edge-distance: 1.0154, bolt.gage: 1.0154, bolt.row-spacing: 1.014}
  - name: Holes near the side of the plate
    set: {endPlate.width: 228}
    checks: {bolt.edge-distance: fail}
    ratios: {bolt.edge-distance: 1.0154}
  - name: Holes near the side of the column
    set: {endPlate: {width: 340, gage: 222}}
    checks: {bolt.edge-distance: fail}
    ratios: {bolt.edge-distance: 1.0154}
  - name: Holes near the end of the column
    set: {column.storyAbove: none, column.extension: 94}
    checks: {bolt.edge-distance: fail}
    ratios: {bolt.edge-distance: 1.0154}
  - name: Washers that just reach the yield line
    set: {endPlate.gage: 111.2}
    checks: {bolt.clearance: pass}
    ratios: {bolt.clearance: 1}
  - name: Washers that just reach the weld of the web
    set: {welds.webThroat: 37.38817106}
    checks: {bolt.clearance: pass}
    ratios: {bolt.clearance: 1}
  - name: Washers that just reach the weld of the flange
    set: {endPlate.pfo: 38.18243765}
    checks: {bolt.clearance: pass}
    ratios: {bolt.clearance: 1}
  - name: Washers that just reach the weld of a thick continuity plate
    set: {continuityPlates.thickness: 50.4979664}
    checks: {bolt.clearance: pass}
    ratios: {bolt.clearance: 1}
  - name: An IPE400 goes with the small beams
    set: {beam.section: IPE400, bolts.diameter: M27}
    checks: {bolt.selection: pass}
    ratios: {bolt.selection: 1}
  - name: A beam 410 mm deep goes with the middle size
    set: {beam.section.d: 410, bolts.diameter: M27}
    checks: {bolt.selection: advisory}
    quantities: {dbSuggested: 30}
  - name: Four rows still suit an IPE500
    set: {beam.section: IPE500}
    checks: {bolt.selection: pass}
  - name: Washers on the weld of the flange
    set: {endPlate.pfi: 38}
    checks: {bolt.clearance: fail}
    ratios: {bolt.clearance: 1.0066}
  - name: Continuity plates as thick as the flange
    set: {continuityPlates.thickness: 14.6}
    checks: {continuity.thickness: pass}
    ratios: {continuity.thickness: 1}
  - name: Thinner than the opposite flange
    opposite: {beam.section: IPE500}
    checks: {continuity.thickness: fail}
    ratios: {continuity.thickness: 1.0667}
  - name: A doubler as thick as the web
    set: {doublers: {thickness: 12, count: 1, steel: S355}, welds.doubler: cjp}
    checks: {panel.thickness: pass, panel.doubler-welds: pass}
    ratios: {panel.thickness: 1}
  - name: A thinner doubler, with fillets
    set: {doublers: {thickness: 10, count: 1, steel: S460}, welds.doubler: fillet}
    checks: {panel.thickness: fail, panel.doubler-welds: fail, plate.steel: fail}
    ratios: {panel.thickness: 1.2}
  - name: A wide doubler needs plug welds
    set: {column.section: HEB550, doublers: {thickness: 15, count: 1, steel: S355, width: 492}}
    checks: {panel.thickness: fail}
    ratios: {panel.thickness: 1.0078}
  - name: Table 3.6 does not mention them, so they leave an advisory
    set: {column.section: HEB550, doublers: {thickness: 15, count: 1, steel: S355, width: 492, plugWelded: true}}
    checks: {panel.thickness: advisory}
    ratios: {panel.thickness: 1.0078}
  - name: A doubler of weaker steel counts for less
    set: {doublers: {thickness: 12, count: 1, steel: S235}}
    quantities: {VwpRd: 1478.9}
  - name: Fillets of 0.55 times the thickness
    set: {welds: {webThroat: 5.17, continuityWeb: fillet, continuityThroat: 8.25}}
    checks: {weld.web: pass, continuity.web-weld: pass}
    ratios: {weld.web: 1, continuity.web-weld: 1}
  - name: Smaller fillets, and no groove welds
    set: {welds: {flange: fillet, webThroat: 5, continuityFlange: fillet, continuityWeb: fillet}}
    checks: {weld.flange: fail, weld.web: fail, continuity.flange-weld: fail, continuity.web-weld: fail}
    ratios: {weld.web: 1.034, continuity.web-weld: 1.0312}
  - name: A groove weld without reinforcement
    remove: [welds.flangeThroat]
    set: {welds.flangeFillet: none}
    checks: {weld.flange: fail}
  - name: A throat alone does not say what the weld is
    remove: [welds.web]
    checks: {weld.web: missing}
  - name: A partial-penetration web weld
    set: {welds.web: pjp}
    checks: {weld.web: fail}
  - name: Holes off the plate
    set: {endPlate.width: 170}
    error: fall off an end plate
  - name: Holes off the column
    set: {endPlate: {width: 400, gage: 280}}
    error: fall off a column flange
  - name: Holes off the end of the plate
    set: {endPlate.de: 10}
    error: from the plate's end
  - name: Rows that cross
    set: {endPlate.pfi: 220}
    error: overlap or cross
  - name: A column that ends below the top row
    set: {column.storyAbove: none, column.extension: 0}
    error: The column ends
  - name: Bolts in the root radius
    set: {endPlate.gage: 50}
    error: root radius
  - name: Bolts in the weld of the flange
    set: {endPlate.pfo: 10}
    error: pass through its weld
  - name: A doubler wider than the column
    set: {doublers: {thickness: 12, width: 300}}
    error: does not fit
  - name: A flange weld with a throat of zero is not reinforced
    set: {welds.flangeThroat: 0}
    checks: {weld.flange: fail}
  - name: A plate narrower than the beam flange, 190 over 185
    set: {endPlate.width: 185}
    checks: {plate.width-range: fail}
    ratios: {plate.width-range: 1.027}
  - name: Holes 17.5 from the sides have no bearing resistance, and not a negative one
    set: {endPlate.width: 185}
    checks: {joint.shear: fail}
    quantities: {k1Plate: 0, VboltsRd: 0}
  - name: The squash load of an HEB340 is 17,090 mm2 times 355 MPa
    set: {column.section.A: 17090, column.axialLoad: 6066.95}
    checks: {column.axial-yield: pass}
    ratios: {column.axial-yield: 1}
    quantities: {kwc: 0.7}
  - name: Twice that leaves the web nothing
    set: {column.section.A: 17090, column.axialLoad: 12133.9}
    checks: {column.axial-yield: fail}
    ratios: {column.axial-yield: 2}
    quantities: {kwc: 0}
  - name: Six rows on a beam for which the table has four
    set: {type: 6E, endPlate.pb: 80}
    checks: {bolt.selection: advisory}
  - name: Two bolted joints share a column
    opposite: {endPlate.thickness: 22}
    checks: {connection.opposite: pass}
  - name: Opposite a dog-bone, what needs both beams stays open
    opposite: {type: rbs, rbs: {a: 110, b: 320, c: 40}}
    checks: {connection.opposite: advisory, joint.moment: missing, panel.shear: missing, panel.class: missing, joint.shear: pass}
