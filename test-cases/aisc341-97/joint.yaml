source: 1997 Provisions, 9.2c to 9.7; values model-computed in a separate script
base: examples/aisc341-97/rbs.yaml
cases:
  - name: An interior RBS joint, with the cut section in the ratio and the full one in the shear
    checks: {joint.strong-column: pass, panel.shear: pass, beam.shear: pass, connection.shear: pass, connection.type: pass, beam.hinge-location: pass, connection.moment: not-applicable, connection.restraint: not-applicable, rbs.analysis: manual, beam.flange-area: manual, beam.brace-strength: manual, weld.inspection: manual, panel.doubler-welds: manual}
    ratios: {joint.strong-column: 0.554127, panel.shear: 0.967994, beam.shear: 0.336176}
    quantities: {Ze: 136.842, Mpr: 8278.92, Lh: 315.8, Vh: 69.6688, VhMin: 35.194, Mf: 9289.11, Mpe: 11000, Vu: 95.4511, phiVn: 283.932, sumMpb: 18875.3, sumMpc: 28923.6, sumMpcProjected: 34063.1, Vc: 118.713, Vpz: 555.342, phiRpz: 573.704, PhingeBrace: 20.1736, PcolumnBrace: 6.1132}
    verdict: pass
  - name: An IMF keeps the moment ratio and the panel zone of section 9
    set: {frame: IMF, doublers: none}
    checks: {joint.strong-column: pass, panel.shear: fail, panel.thickness: pass}
    ratios: {panel.shear: 1.54281}
  - name: A frame of unstated class settles nothing that depends on it
    set: {frame: MRF}
    checks: {joint.strong-column: missing, panel.shear: missing, beam.bracing: missing, beam.flange-slenderness: missing, test.rotation: missing}
    needs: {beam.bracing: [frame]}
  - name: Each of two unlike beams has its own geometry
    opposite: {beam: {section: W21x62, span: 25 ft, gravityLoad: 2}, rbs: {a: 5, b: 15, c: 1.75}}
    quantities: {sumMpb: 16486.5, Vpz: 520.659, phiRpz: 573.704}
  - name: A given gravity shear takes the place of the load
    set: {beam.gravityShear: 20}
    quantities: {Vu: 96.6308}
  - name: The amplified shear caps the demand
    set: {amplified.beamShear: 60, strength.shear: 60}
    checks: {connection.shear: pass}
    ratios: {connection.shear: 1}
    quantities: {Vu: 60}
  - name: A connection weaker than the shear fails
    set: {strength.shear: 90}
    checks: {connection.shear: fail}
    ratios: {connection.shear: 1.06057}
  - name: A bolted web needs its calculated strength
    set: {welds.web: bolted}
    checks: {connection.shear: missing}
    needs: {connection.shear: [strength.shear]}
  - name: A web of 0.3 in buckles inelastically
    set: {beam.section: {name: W24x76, tw: 0.3}}
    quantities: {phiVn: 159.386}
  - name: A web of 0.25 in buckles elastically
    set: {beam.section: {name: W24x76, tw: 0.25}}
    quantities: {phiVn: 95.6187}
  - name: So does one of 0.28 in, just past 523 over the root of Fy
    set: {beam.section: {name: W24x76, tw: 0.28}}
    quantities: {phiVn: 134.34}
  - name: The amplified panel shear serves where it is smaller
    set: {amplified.panelShear: 300, doublers: none}
    checks: {panel.shear: pass}
    ratios: {panel.shear: 0.833441}
  - name: The amplified panel shear need not exceed that from 80% of the beams
    set: {amplified.panelShear: 900}
    quantities: {Vpz: 555.342}
  - name: Without story heights a panel passes if it needs no relief
    remove: [column.storyAbove, column.storyBelow]
    set: {doublers.thickness: 1}
    checks: {panel.shear: pass}
    ratios: {panel.shear: 0.926431}
  - name: Without story heights a panel that needs relief is unsettled
    remove: [column.storyAbove, column.storyBelow]
    checks: {panel.shear: missing}
  - name: Panel strength at 0.73 Py
    set: {column.axialLoad: 1900}
    quantities: {phiRpz: 573.704}
  - name: Panel strength at 0.77 Py
    set: {column.axialLoad: 2000}
    quantities: {phiRpz: 558.42}
  - name: A thin doubler fails Eq. 9-2
    set: {doublers.thickness: 0.375}
    checks: {panel.thickness: fail}
    ratios: {panel.thickness: 1.04059}
  - name: A light top-story column that meets Table I-9-1 is exempt
    set: {column: {section: W14x68, storyAbove: none, axialLoad: 100}}
    checks: {joint.strong-column: not-applicable}
  - name: A top-story column that misses Table I-9-1 is not
    set: {column: {section: W14x90, storyAbove: none, axialLoad: 100}}
    checks: {joint.strong-column: fail}
    ratios: {joint.strong-column: 2.22235}
  - name: One brace serves above a ratio of 1.25
    set: {column.bracing: top, column.axialLoad: 943}
    checks: {column.bracing: pass}
  - name: One brace does not serve below it
    set: {column.bracing: top, column.axialLoad: 994}
    checks: {column.bracing: fail}
  - name: Without story heights, one brace and a plain ratio of 1.27
    remove: [column.storyAbove, column.storyBelow]
    set: {column.bracing: top, column.axialLoad: 650}
    checks: {column.bracing: pass}
  - name: Without story heights, one brace and a plain ratio of 1.23
    remove: [column.storyAbove, column.storyBelow]
    set: {column.bracing: top, column.axialLoad: 711}
    checks: {column.bracing: missing}
  - name: One brace serves a column that stays elastic under Combination 4-1
    set: {column.bracing: top, column.axialLoad: 1200, amplified.columnElastic: true}
    checks: {column.bracing: pass}
  - name: Two braces always serve
    set: {column.axialLoad: 1200}
    checks: {column.bracing: pass}
  - name: An unbraced column at L/r = 60 is for the reviewer
    set: {column.bracing: none, column.unbracedLength: 241.2}
    checks: {column.bracing: manual}
  - name: One just beyond fails
    set: {column.bracing: none, column.unbracedLength: 241.3}
    checks: {column.bracing: fail}
    ratios: {column.bracing: 1}
  - name: The hinge of type 4E
    remove: [rbs]
    set: {type: 4E}
    quantities: {Lh: 320.9, Mpr: 12100, sumMpb: 27148.6, Vpz: 798.757}
  - name: The hinge of type 6E
    remove: [rbs]
    set: {type: 6E}
    quantities: {Lh: 320.9, Mpr: 12100, sumMpb: 27148.6, Vpz: 798.757}
  - name: The hinge of type 4ES
    remove: [rbs]
    set: {type: 4ES, endPlate.thickness: 1, stiffener.length: 8}
    quantities: {Lh: 326.8, Mpr: 12100, sumMpb: 26658.5, Vpz: 784.336}
  - name: The hinge of type haunched
    remove: [rbs]
    set: {type: haunched, endPlate.thickness: 1, haunch: {depth: 9, angle: 45 deg}}
    quantities: {Lh: 324.8, Mpr: 12100, sumMpb: 26822.7, Vpz: 789.166}
  - name: The hinge of type bfp
    remove: [rbs]
    set: {type: bfp, flangePlate: {rows: 5, firstRow: 4, spacing: 3}}
    quantities: {Lh: 312.8, Mpr: 12100, sumMpb: 27851.7, Vpz: 819.441}
  - name: The hinge of type welded
    remove: [rbs]
    set: {type: welded}
    quantities: {Lh: 344.8, Mpr: 12100, sumMpb: 25266.8, Vpz: 743.391}
