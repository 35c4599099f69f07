source: Equaljoints 2018, Table 3.1 and 3.3.4; ratios model-computed
base: examples/equaljoints-2018/haunched.yaml
cases:
  - name: The example
    checks:
      {connection.system: pass, beam.shape: pass, column.shape: pass, haunch.stiffener: pass, bolt.grade: pass,
       bolt.pretension: pass, continuity.required: pass, panel.class: pass, haunch.proportions: pass,
       plate.proportions: pass, bolt.size: pass, weld.web: pass, panel.doubler-height: pass}
    ratios: {haunch.proportions: 1, plate.proportions: 1, bolt.size: 1, weld.web: 0.91667, panel.doubler-height: 0.95263}
  - name: The smallest members
    set: {beam.section: IPE330, column.section: HEB260, endPlate.width: 190, endPlate.gage: 120}
    checks: {beam.depth: pass, column.depth: pass, column.flange-thickness: pass, plate.width-range: pass, beam.flange-thickness: pass}
    ratios: {beam.depth: 1, column.depth: 1, column.flange-thickness: 1, plate.width-range: 1, beam.flange-thickness: 0.95652}
  - name: Smaller ones
    set: {beam.section: IPE300, column.section: HEB240}
    checks: {beam.depth: fail, beam.flange-thickness: fail, column.depth: fail, column.flange-thickness: fail, plate.width-range: fail}
    ratios: {beam.depth: 1.1, beam.flange-thickness: 1.028, column.depth: 1.0833, column.flange-thickness: 1.0294, plate.width-range: 1.1667}
  - name: The largest members; an HEM550 is 572 deep
    set: {beam.section: IPE600, column.section: HEM550, beam.section.tf: 21}
    checks: {beam.depth: pass, beam.flange-thickness: pass, column.depth: pass, column.flange-thickness: pass}
    ratios: {beam.depth: 1, beam.flange-thickness: 1, column.depth: 1, column.flange-thickness: 1}
  - name: Larger ones, of other shapes
    set: {beam.section: HEA650, column.section: HEA600}
    checks: {beam.depth: fail, beam.flange-thickness: fail, column.depth: fail, beam.shape: manual, column.shape: manual}
    ratios: {beam.depth: 1.0667, beam.flange-thickness: 1.2381, column.depth: 1.0727}
  - name: Another shape at the least depth
    set: {column.section: HEA280, column.section.d: 260}
    checks: {column.depth: pass}
    ratios: {column.depth: 1}
  - name: Built-up members need reinforced groove welds
    remove: [beam.section, column.section]
    set:
      {beam.section: {d: 450, bf: 190, tw: 10, tf: 15}, column.section: {d: 400, bf: 300, tw: 14, tf: 24},
       beam.webWeld.type: fillet, column.seamWeld: {type: cjp, fillet: none}}
    checks: {beam.shape: fail, column.shape: fail}
  - name: With them their shape is for the reviewer
    remove: [beam.section]
    set: {beam.section: {d: 450, bf: 190, tw: 10, tf: 15}, beam.webWeld: {type: cjp, fillet: 6}}
    checks: {beam.shape: manual}
  - name: Depths in the ratio 2
    set: {beam.section: IPE600, column.section: HEB300}
    checks: {joint.depth-ratio: pass}
    ratios: {joint.depth-ratio: 1}
  - name: Depths in the ratio 0.6
    set: {beam.section: IPE330, column.section: HEB550}
    checks: {joint.depth-ratio: pass}
    ratios: {joint.depth-ratio: 1}
  - name: Depths beyond that
    set: {beam.section: IPE600, column.section: HEB280}
    checks: {joint.depth-ratio: fail}
    ratios: {joint.depth-ratio: 1.0714}
  - name: Hinges 7 depths apart, at the steepest angle
    set: {haunch.angle: 45, beam.span: 4072}
    checks: {beam.span-depth: pass, haunch.angle: pass}
    ratios: {beam.span-depth: 1, haunch.angle: 1}
  - name: Closer, and steeper
    set: {haunch.angle: 46, beam.span: 4000}
    checks: {beam.span-depth: fail, haunch.angle: fail}
    ratios: {haunch.angle: 1.0222}
  - name: The flattest angle, with the depth that suits it
    set: {haunch: {angle: 30, depth: 180}}
    checks: {haunch.angle: pass, haunch.proportions: pass, haunch.clearance: fail}
    ratios: {haunch.angle: 1, haunch.proportions: 1}
  - name: That depth suits any angle below 40 degrees
    set: {haunch: {angle: 39, depth: 180}}
    checks: {haunch.proportions: pass}
    ratios: {haunch.proportions: 1}
  - name: A thin haunch flange
    set: {haunch.flangeThickness: 12}
    checks: {haunch.proportions: advisory, haunch.section: fail}
    ratios: {haunch.proportions: 1.5208}
  - name: A haunched section at its limit
    set: {haunch.flangeThickness: 15.05179676}
    checks: {haunch.section: pass}
    ratios: {haunch.section: 1}
  - name: A row that just clears the bottom flange
    set: {endPlate.pb: 110.8917542}
    checks: {haunch.clearance: pass}
    ratios: {haunch.clearance: 1}
  - name: The thickest plate, as wide as the column
    set: {endPlate: {thickness: 40, width: 300}, doublers.height: 905}
    checks: {plate.thickness-range: pass, plate.width-range: pass, panel.doubler-height: pass}
    ratios: {plate.thickness-range: 1, plate.width-range: 1, panel.doubler-height: 1}
  - name: The thinnest plate and the smallest bolts
    set: {endPlate.thickness: 20, bolts: {diameter: M24, grade: "8.8"}}
    checks: {plate.thickness-range: pass, bolt.size: pass, bolt.grade: pass, plate.proportions: advisory, bolt.selection: advisory}
    ratios: {plate.thickness-range: 1, bolt.size: 1, plate.proportions: 1.2}
  - name: Parts beyond the limits
    set: {endPlate.thickness: 19, bolts: {diameter: M22, grade: A325, pretensioned: false}, doublers.height: 900, haunch.steel: S460}
    checks:
      {plate.thickness-range: fail, bolt.size: fail, bolt.grade: fail, bolt.pretension: fail, panel.doubler-height: fail,
       plate.steel: fail}
    ratios: {plate.thickness-range: 1.0526, bolt.size: 1.0909, panel.doubler-height: 1.0056}
  - name: A haunch of too weak a steel
    set: {haunch.steel.fy: 230}
    checks: {plate.steel: fail}
  - name: A doubler of too weak a steel
    set: {doublers.steel.fy: 230}
    checks: {plate.steel: fail}
  - name: A haunch and a doubler of 235 MPa are strong enough
    set: {haunch.steel.fy: 235, doublers.steel.fy: 235}
    checks: {plate.steel: pass}
  - name: A haunch of 360 MPa is too strong
    set: {haunch.steel.fy: 360}
    checks: {plate.steel: fail}
  - name: So is a doubler
    set: {doublers.steel.fy: 360}
    checks: {plate.steel: fail}
  - name: A third row just above mid-depth carries tension
    set: {endPlate.pb: 155}
    quantities: {Ftr3: 804.58}
  - name: One just below it does not
    set: {endPlate.pb: 156}
    quantities: {MconRd: 1025.9}
  - name: Stiffeners are mandatory
    set: {continuityPlates: none, haunch.beamStiffener: none}
    checks: {continuity.required: fail, haunch.stiffener: fail}
  - name: Continuity plates as thick as the flange
    set: {continuityPlates.thickness: 14.6}
    checks: {continuity.thickness: pass}
    ratios: {continuity.thickness: 1}
  - name: Thinner ones
    set: {continuityPlates.thickness: 12}
    checks: {continuity.thickness: advisory}
  - name: A lesser objective is checked as full
    set: {objective: {connection: partial, panel: weak}}
    checks: {joint.class: advisory, panel.class: fail}
    quantities: {MconEd: 1016.5}
  - name: Only the panel needs an objective
    remove: [objective]
    checks: {joint.moment: pass, joint.class: pass, panel.class: missing}
  - name: A vertical haunch flange
    set: {haunch.angle: 90}
    error: never meets the beam
  - name: A web weld that is not shown
    remove: [welds.web]
    checks: {weld.web: missing}
  - name: A bolted web
    set: {welds.web: bolted}
    checks: {weld.web: fail}
