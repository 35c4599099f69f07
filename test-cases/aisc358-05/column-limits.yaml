source: AISC 358-05, 2.3.2b and 5.3.2, with AISC 341-05; figures model-computed by a separate calculation
base: examples/aisc358-05/rbs.yaml
tolerance: 0.0005
cases:
  - name: The worked example
    checks: {column.depth: pass, column.built-up: not-applicable, column.steel: pass, column.bracing: pass, column.flange-slenderness: pass, column.web-slenderness: pass}
    ratios: {column.depth: 0.38889, column.flange-slenderness: 0.8294, column.web-slenderness: 0.21701}
  - name: A W36 column is at the limit
    set: {column.section: W36x256}
    checks: {column.depth: pass}
    ratios: {column.depth: 1}
  - name: A W40 column is too deep
    set: {column.section: W40x264}
    checks: {column.depth: fail}
  - name: A572 Grade 65 is not listed
    set: {column.steel: A572-65}
    checks: {column.steel: fail}
  - name: Flange and web at their limits
    set: {column.section: {name: W14x176, tf: 1.0866, tw: 0.1802}}
    checks: {column.flange-slenderness: pass, column.web-slenderness: pass}
    ratios: {column.flange-slenderness: 1, column.web-slenderness: 1}
  - name: Flange and web too slender
    set: {column.section: {name: W14x176, tf: 1, tw: 0.15}}
    checks: {column.flange-slenderness: fail, column.web-slenderness: fail}
  - name: A moment ratio above 2 relieves the column
    set: {column.section: {name: W14x176, tf: 1, tw: 0.15}, opposite: none}
    checks: {column.flange-slenderness: pass, column.web-slenderness: pass}
    ratios: {column.flange-slenderness: 0.85777, column.web-slenderness: 0.83782}
  - name: An IMF column has no such relief
    set: {column.section: {name: W14x176, tf: 1}, opposite: none, frame: IMF}
    checks: {column.flange-slenderness: fail, column.bracing: not-applicable}
  - name: A heavier axial load lowers the limit on the web
    set: {column.axialLoad: 1000}
    quantities: {lambdaColumnWeb: 51.276}
  - name: It never falls below 1.49 r
    set: {column.axialLoad: 2500}
    quantities: {lambdaColumnWeb: 35.884}
  - name: One brace is not enough for a column that may yield
    set: {column.bracing: top}
    checks: {column.bracing: fail}
  - name: It is for one that stays elastic
    set: {column.bracing: top, opposite: none}
    checks: {column.bracing: pass}
  - name: A moment ratio just above 2
    set: {column.bracing: top, column.axialLoad: 0, column.section: {name: W14x176, Zx: 335.117}}
    checks: {column.bracing: pass}
    ratios: {column.bracing: 1}
  - name: An unbraced column needs an analysis
    set: {column.bracing: none}
    checks: {column.bracing: manual}
  - name: Bracing that is not shown
    remove: [column.bracing]
    checks: {column.bracing: missing}
  - name: A welded I-column with the least fillets
    set: {column.section: {d: 20, bf: 16, tw: 1, tf: 1.5}, column.seamWeld: {type: cjp, fillet: 5/16, extent: 14}}
    checks: {column.built-up: pass}
    ratios: {column.built-up: 1}
    quantities: {Ag: 65, Zc: 516.25}
  - name: Its welds may stop 12 in from the beam
    set: {column.section: {d: 20, bf: 16, tw: 1, tf: 1.5}, column.seamWeld: {type: cjp, fillet: 1/2, extent: 12}}
    checks: {column.built-up: pass}
    ratios: {column.built-up: 1}
  - name: Its welds must be CJP
    set: {column.section: {d: 20, bf: 16, tw: 1, tf: 1.5}, column.seamWeld: {type: fillet, fillet: 1/2, extent: 12}}
    checks: {column.built-up: fail}
  - name: A box
    set: {column.section: {shape: box, d: 20, bf: 20, tw: 1.5, tf: 1.5}, column.orthogonal: true, column.seamWeld: {type: cjp, extent: 12}}
    checks: {column.built-up: pass, column.depth: pass, column.flange-slenderness: pass, continuity.required: pass}
    ratios: {column.built-up: 1, column.depth: 0.83333, column.flange-slenderness: 0.78432}
    quantities: {Ag: 111, Zc: 771.75, tWebs: 3}
  - name: A box that is too wide, too thin and without diaphragms
    set: {column.section: {shape: box, d: 20, bf: 25, tw: 1.5, tf: 1.5}, continuityPlates: none}
    checks: {column.depth: fail, column.flange-slenderness: fail, continuity.required: fail}
  - name: In two frames, the deep sides of a box are the more slender flanges
    set: {column.section: {shape: box, d: 22, bf: 18, tw: 1.5, tf: 1.5}, column.orthogonal: true}
    checks: {column.flange-slenderness: pass}
    ratios: {column.flange-slenderness: 0.87659}
  - name: A boxed wide-flange column
    set: {column.section: {name: W14x176, shape: boxed}, column.sidePlate: 1, column.orthogonal: true, column.seamWeld: {type: cjp, fillet: 5/16, extent: 14}}
    checks: {column.depth: pass, column.built-up: pass}
    ratios: {column.depth: 0.65417}
    quantities: {Ag: 76.96, Zc: 399.13, tWebs: 2.83, tcfStrength: 0.94698, tcfStiffness: 0.74917}
  - name: A boxed W27 in two frames
    set: {column.section: {name: W27x194, shape: boxed}, column.sidePlate: 1, column.orthogonal: true}
    checks: {column.depth: fail}
  - name: A boxed W27 in one frame
    set: {column.section: {name: W27x194, shape: boxed}, column.sidePlate: 1, column.orthogonal: false}
    checks: {column.depth: pass}
    ratios: {column.depth: 0.75}
  - name: A cruciform column
    set: {column.section: {name: W14x176, shape: cruciform}, column.cross: W24x76, column.seamWeld: {type: cjp, fillet: 5/16, extent: 14}}
    checks: {column.depth: pass, column.built-up: pass, column.flange-slenderness: pass}
    ratios: {column.depth: 0.66667, column.flange-slenderness: 0.91493}
    quantities: {Ag: 74.2, Zc: 348.57}
  - name: A cruciform column on a W36 is at the limit
    set: {column.section: {name: W36x256, shape: cruciform}, column.cross: W24x76}
    checks: {column.depth: pass}
    ratios: {column.depth: 1}
  - name: Its tees may not be cut from a W40
    set: {column.section: {name: W14x176, shape: cruciform}, column.cross: W40x149}
    checks: {column.depth: fail}
  - name: Ca of 0.1249
    set: {column.axialLoad: 291.142}
    quantities: {lambdaColumnWeb: 61.076}
  - name: Ca of 0.1251
    set: {column.axialLoad: 291.608}
    quantities: {lambdaColumnWeb: 59.473}
  - name: Without story heights, a plain ratio just above 2 allows one brace
    remove: [column.storyAbove]
    set: {column.bracing: top, column.axialLoad: 0, column.section: {name: W14x176, Zx: 394.6654}}
    checks: {column.bracing: pass}
    ratios: {column.bracing: 1}
  - name: A flange just past the seismic limit takes the relief
    set: {column.section: {name: W14x176, tf: 1.07}, opposite: none}
    checks: {column.flange-slenderness: pass}
    ratios: {column.flange-slenderness: 0.80166}
  - name: So do the flanges of the tees
    set: {column.section: {name: W14x176, shape: cruciform}, column.cross: {name: W24x76, tf: 0.61}, opposite: none}
    checks: {column.flange-slenderness: pass, column.web-slenderness: pass}
    ratios: {column.flange-slenderness: 0.8052, column.web-slenderness: 0.73136}
  - name: A flange just within the seismic limit needs no relief
    set: {column.section: {name: W14x176, tf: 1.1}, opposite: none}
    checks: {column.flange-slenderness: pass}
    ratios: {column.flange-slenderness: 0.98774}
  - name: Nor do such flanges on the tees
    set: {column.section: {name: W14x176, shape: cruciform}, column.cross: {name: W24x76, tf: 0.63}, opposite: none}
    checks: {column.flange-slenderness: pass}
    ratios: {column.flange-slenderness: 0.98754}
  - name: Thin side plates
    set: {column.section: {name: W14x176, shape: boxed}, column.sidePlate: 1/4, column.orthogonal: true}
    checks: {column.flange-slenderness: fail, column.web-slenderness: pass, panel.thickness: fail}
    ratios: {column.flange-slenderness: 3.4824, column.web-slenderness: 0.77981, panel.thickness: 1.5609}
    quantities: {columnWebSlenderness: 50.32}
  - name: The radius of gyration of a box
    set: {column.section: {shape: box, d: 20, bf: 20, tw: 1.5, tf: 1.5}}
    quantities: {ryc: 7.5774}
  - name: Tees made of stout plates
    set: {column.section: {name: W14x176, shape: cruciform}, column.cross: {d: 20, bf: 8, tw: 4, tf: 3}}
    quantities: {Ag: 155.8, Zc: 472}
  - name: A stout welded I-column
    set: {column.section: {d: 16, bf: 8, tw: 5, tf: 3}, continuityPlates: none}
    quantities: {ryc: 1.9171}
