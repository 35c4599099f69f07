source: 1997 Provisions, 6 and 7; values model-computed in a separate script
base: examples/aisc341-97/rbs.yaml
cases:
  - name: A36 shapes take 1.5
    set: {beam.steel: A36}
    quantities: {Mpe: 10800}
  - name: A572 Grade 42 shapes take 1.3
    set: {beam.steel: A572-42}
    quantities: {Mpe: 10920}
  - name: Other grades take 1.1
    set: {beam.steel: A529-50}
    quantities: {Mpe: 11000}
  - name: An Ry from tests stands
    set: {beam.steel: {grade: A36, ry: 1.2}}
    quantities: {Mpe: 8640}
  - name: A36 plates take 1.1
    set: {beam: {steel: A36, section: {d: 24, bf: 9, tw: 0.5, tf: 0.75}}}
    quantities: {Fyeb: 39.6}
  - name: A steel given by strengths alone needs its Ry
    set: {beam.steel: {fy: 36, fu: 58}}
    checks: {joint.strong-column: missing}
    needs: {joint.strong-column: [beam.steel.ry]}
  - name: A992 is listed, and at the limit
    checks: {beam.steel: pass, column.steel: pass, weld.filler: pass, connection.toughness: not-applicable, web.bolts: not-applicable, bolt.installation: not-applicable}
    ratios: {beam.steel: 1}
  - name: A529 is not listed
    set: {beam.steel: A529-50, column.steel: A529-50}
    checks: {beam.steel: fail, column.steel: fail}
  - name: At a roof the building may have one story
    set: {beam.steel: A529-50, column: {steel: A529-50, storyAbove: none}}
    checks: {beam.steel: manual, column.steel: manual}
  - name: Grade 65 may serve a column and not a beam
    set: {beam.steel: A913-65, column.steel: A913-65}
    checks: {beam.steel: fail, column.steel: manual}
    ratios: {beam.steel: 1.3}
  - name: A column just above 50 ksi is for the reviewer
    set: {column.steel: {grade: A992, fy: 51}}
    checks: {column.steel: manual}
  - name: A column of 345 MPa is one of 50 ksi
    set: {column.steel: {grade: A992, fy: 345 MPa}}
    checks: {column.steel: pass}
  - name: A flange of 1.49 in with toughness not shown
    set: {column.section: {name: W14x176, tf: 1.49}}
    checks: {connection.toughness: not-applicable}
  - name: A flange of 1.5 in with toughness not shown
    set: {column.section: {name: W14x176, tf: 1.5}}
    checks: {connection.toughness: missing}
  - name: A flange of 1.5 in with toughness specified
    set: {column.section: {name: W14x176, tf: 1.5}, notchToughSteel: true}
    checks: {connection.toughness: pass}
  - name: A flange of 1.5 in with toughness not specified
    set: {column.section: {name: W14x176, tf: 1.5}, notchToughSteel: false}
    checks: {connection.toughness: fail}
  - name: Filler metal without toughness fails
    set: {welds.notchTough: false, welds.demandCritical: true}
    checks: {weld.filler: fail}
  - name: A demand-critical note covers only the groove welds
    remove: [welds.notchTough]
    set: {welds.demandCritical: true}
    checks: {weld.filler: manual}
  - name: Silence on toughness is missing
    remove: [welds.notchTough]
    checks: {weld.filler: missing}
    needs: {weld.filler: [welds.notchTough]}
  - name: A bolted web with short slots
    set: {welds.web: bolted, shearPlate.bolts: {grade: A325, plateHoles: short-slotted, webHoles: standard}}
    checks: {web.bolts: pass, bolt.installation: manual}
  - name: A307 web bolts fail
    set: {welds.web: bolted, shearPlate.bolts: {grade: A307, plateHoles: standard, webHoles: standard}}
    checks: {web.bolts: fail}
  - name: Oversize holes must have been tested
    set: {welds.web: bolted, shearPlate.bolts: {grade: A325, plateHoles: oversize, webHoles: standard}}
    checks: {web.bolts: manual}
  - name: Oversize holes fail without tests
    remove: [tests]
    set: {welds.web: bolted, shearPlate.bolts: {grade: A325, plateHoles: oversize, webHoles: standard}, frame: OMF}
    checks: {web.bolts: fail}
  - name: End-plate bolts of grade A490
    remove: [rbs]
    set: {type: 4E, bolts.grade: A490}
    checks: {bolt.grade: pass}
  - name: End-plate bolts of grade A307
    remove: [rbs]
    set: {type: 4E, bolts.grade: A307}
    checks: {bolt.grade: fail}
  - name: End-plate bolts of grade 10.9
    remove: [rbs]
    set: {type: 4E, bolts.grade: 10.9}
    checks: {bolt.grade: manual}
