source: Equaljoints 2018, 3.1 and 3.5.4; ratios model-computed
base: examples/equaljoints-2018/4E.yaml
cases:
  - name: Partial strength at exactly the ratio reached
    set: {objective.alpha: 0.8544126978}
    checks: {joint.moment: pass}
    ratios: {joint.moment: 1}
  - name: Equal strength is not reached
    set: {objective.connection: equal}
    checks: {joint.moment: fail, bolt.hierarchy: advisory, plate.proportions: pass}
    ratios: {joint.moment: 1.1704, bolt.hierarchy: 1.3806, plate.proportions: 1}
  - name: Full strength is not reached
    set: {objective.connection: full}
    checks: {joint.moment: fail, plate.proportions: not-applicable}
    ratios: {joint.moment: 1.7556}
    quantities: {VwpEd: 1204.7}
  - name: Partial strength is 0.8 unless given
    remove: [objective.alpha]
    quantities: {MconEd: 483.37}
  - name: A ratio of 0.6 is allowed
    set: {objective.alpha: 0.6}
    checks: {joint.moment: pass}
    ratios: {joint.moment: 0.70224}
  - name: A ratio below 0.6 is not
    set: {objective.alpha: 0.59}
    checks: {joint.moment: fail}
  - name: With no objective the class is reported and the check waits
    remove: [objective]
    checks: {joint.moment: missing, joint.class: advisory, panel.class: missing, panel.shear: missing}
    needs: {joint.moment: [objective.connection]}
  - name: With no objective, full strength passes
    remove: [objective]
    set: {beam.section: IPE270, column.section: HEB500}
    checks: {joint.moment: pass, panel.shear: pass, panel.class: pass}
  - name: With no objective, less than 0.6 fails
    remove: [objective]
    set: {endPlate.thickness: 12}
    checks: {joint.moment: fail}
    ratios: {joint.moment: 1.4241}
  - name: A ratio of 0.6 is the lowest class
    set: {endPlate.thickness: 14.34806683}
    checks: {joint.class: pass}
    ratios: {joint.class: 1}
  - name: A weak panel is designed for 0.6
    set: {objective.panel: weak}
    checks: {panel.class: pass}
    quantities: {VwpEd: 722.8}
  - name: A balanced panel is not strong
    set: {objective.panel: strong}
    checks: {panel.class: fail}
    ratios: {panel.class: 1.0688}
  - name: A panel at 0.9 is balanced
    set: {endPlate.thickness: 21.43480281}
    checks: {panel.class: pass}
    ratios: {panel.class: 1}
  - name: The column shear can be given
    set: {column.shear: 137.8321611}
    checks: {panel.shear: pass}
    quantities: {VwpEd: 972.85}
  - name: A panel at its limit
    set: {objective.connection: equal, column.shear: 266.0021979}
    checks: {panel.shear: pass}
    ratios: {panel.shear: 1}
  - name: Without story heights a panel that needs no relief passes
    remove: [column.storyBelow]
    checks: {panel.shear: pass}
    ratios: {panel.shear: 0.98916}
  - name: Without story heights any other waits
    remove: [column.storyBelow]
    set: {objective.connection: equal}
    checks: {panel.shear: missing}
    needs: {panel.shear: [column.storyBelow]}
  - name: A roof joint needs the length of the column
    set: {column.storyAbove: none}
    checks: {joint.moment: missing}
    needs: {joint.moment: [column.extension]}
  - name: Shear at the limit
    remove: [beam.gravityLoad]
    set: {beam.gravityShear: 865.448976}
    checks: {joint.shear: pass}
    ratios: {joint.shear: 1}
  - name: Shear beyond it
    remove: [beam.gravityLoad]
    set: {beam.gravityShear: 900}
    checks: {joint.shear: fail}
    ratios: {joint.shear: 1.0327}
  - name: Ductility degree 1 at its limit
    set: {endPlate.thickness: 19.02986664}
    checks: {joint.ductility: pass}
    ratios: {joint.ductility: 1}
  - name: A brittle row only advises at full strength
    set: {column.section: HEB500, endPlate.thickness: 35, bolts.diameter: M27, objective.connection: full}
    checks: {joint.ductility: advisory}
  - name: A plate at the limit of Eq. 3.12
    set: {endPlate.thickness: 15.44375561}
    checks: {bolt.hierarchy: pass}
    ratios: {bolt.hierarchy: 1}
  - name: The example is thicker than Eq. 3.12 suggests
    checks: {bolt.hierarchy: advisory}
    ratios: {bolt.hierarchy: 1.295}
  - name: A joint at 25 times the stiffness of the beam is rigid
    set: {beam.span: 15542.9732}
    checks: {joint.stiffness: pass}
    ratios: {joint.stiffness: 1}
  - name: A very thin plate makes a pin
    set: {endPlate.thickness: 3}
    checks: {joint.stiffness: fail}
    ratios: {joint.stiffness: 1.5694}
  - name: Fillets can be given by their legs
    remove: [welds.webThroat, welds.continuityThroat]
    set: {welds.webFillet: 8.485281374, welds.continuityFillet: 11.3137085}
    checks: {weld.web: pass}
    ratios: {weld.web: 0.86167}
    quantities: {MconRd: 516.25}
  - name: Without the throat of the flange weld the resistance waits
    remove: [welds.flangeThroat]
    checks: {joint.moment: missing, weld.flange: missing}
    needs: {joint.moment: [welds.flangeThroat]}
  - name: An inch bolt needs its washer
    set: {bolts: {diameter: 1 1/8 in, grade: A490}}
    checks: {joint.moment: missing, bolt.grade: fail}
    needs: {joint.moment: [bolts.washerDiameter]}
    quantities: {FtRd: 366.55}
  - name: A weak panel takes 0.6 of both beams, twice 722.8
    set: {objective.panel: weak, opposite: same}
    quantities: {VwpEd: 1445.6, alphaLimit: 0.6}
  - name: Eq. 3.12 holds up to equal strength, and for the column flange as for the plate
    set: {objective.alpha: 0.99}
    ratios: {bolt.hierarchy: 1.295}
    quantities: {tcfDuctile: 15.444}
  - name: At equal strength Eq. 3.13 takes its place, and allows a thicker plate
    set: {objective.connection: equal, endPlate.thickness: 16.5}
    checks: {bolt.hierarchy: pass}
    ratios: {bolt.hierarchy: 0.93964}
  - name: Bearing factors stop at 2.5
    quantities: {k1Plate: 2.5, k1Column: 2.5}
  - name: An IPE500 goes with the middle size of Table 3.6
    set: {type: 6E, endPlate.pb: 80, beam.section: IPE500}
    checks: {bolt.selection: advisory}
    quantities: {dbSuggested: 30}
  - name: An IPE550 goes with the largest
    set: {type: 6E, endPlate.pb: 90, beam.section: IPE550, bolts.diameter: M36}
    checks: {bolt.selection: pass}
    quantities: {dbSuggested: 36}
  - name: A hinge at the column face asks 0.8 x 604.21, whatever the span and the gravity load
    remove: [beam.span, beam.gravityLoad]
    checks: {joint.moment: pass, joint.class: pass, joint.shear: missing}
    quantities: {MconEd: 483.37}
  - name: So a weak connection fails without them
    remove: [beam.span, beam.gravityLoad]
    set: {objective: {connection: equal}}
    checks: {joint.moment: fail}
    quantities: {MconEd: 604.21}
  - name: A hinge beyond the face needs them
    remove: [beam.gravityLoad]
    set: {type: 4ES, stiffener: {thickness: 15, length: 200, steel: S355}}
    checks: {joint.moment: missing}
    needs: {joint.moment: [beam.gravityLoad]}
