source: AISC 358-05, 5.4, with AISC 341-05, 9.3 and 9.6; figures model-computed by a separate calculation
base: examples/aisc358-05/rbs.yaml
tolerance: 0.0005
cases:
  - name: The worked example
    checks: {joint.strong-column: pass, panel.shear: pass, panel.thickness: pass, panel.doubler-welds: manual}
    ratios: {joint.strong-column: 0.57931, panel.shear: 0.97445, panel.thickness: 0.78044}
    quantities: {sumMpc: 28924, Vc: 124.11, phiRpz: 707.94}
  - name: The load at which only the projected ratio just passes
    set: {column.axialLoad: 1233.8236}
    checks: {joint.strong-column: pass}
    ratios: {joint.strong-column: 1}
  - name: A heavier load fails
    set: {column.axialLoad: 1400}
    checks: {joint.strong-column: fail}
  - name: Without story heights the plain ratio passes
    remove: [column.storyAbove, column.storyBelow]
    checks: {joint.strong-column: pass, panel.shear: missing}
    ratios: {joint.strong-column: 0.68226}
    needs: {panel.shear: [column.storyAbove, column.storyBelow]}
  - name: Or it leaves the outcome open
    remove: [column.storyAbove, column.storyBelow]
    set: {column.axialLoad: 1100, doublers.thickness: 3/4}
    checks: {joint.strong-column: missing, panel.shear: pass}
    ratios: {panel.shear: 0.99029}
  - name: A lightly loaded column at the roof is exempt
    set: {column: {storyAbove: none, axialLoad: 776}}
    checks: {joint.strong-column: not-applicable}
    quantities: {Vc: 0, Vpz: 813.96}
  - name: At 0.3 Py it is not
    set: {column: {storyAbove: none, axialLoad: 777}}
    checks: {joint.strong-column: fail}
    quantities: {sumMpc: 11200, sumMpcProjected: 13058}
  - name: The story-shear exemption needs a light load
    set: {column: {ratioExemption: story-shear, axialLoad: 776}}
    checks: {joint.strong-column: not-applicable}
  - name: It does not cover a heavier one
    set: {column: {ratioExemption: story-shear, axialLoad: 777}}
    checks: {joint.strong-column: pass}
  - name: A strong story is exempt at any load
    set: {column: {ratioExemption: strong-story, axialLoad: 1400}}
    checks: {joint.strong-column: not-applicable}
  - name: A column loaded past yield has no strength
    set: {column.axialLoad: 4500}
    checks: {joint.strong-column: fail, panel.shear: fail}
  - name: An IMF
    set: {frame: IMF}
    checks: {joint.strong-column: not-applicable, panel.shear: manual, panel.thickness: not-applicable}
  - name: One beam
    set: {opposite: none, doublers: none}
    checks: {panel.shear: pass, panel.doubler-welds: not-applicable}
    ratios: {panel.shear: 0.73612}
    quantities: {sumMpb: 10248}
  - name: Two different beams take the worse sway and the deeper panel
    opposite: {beam: {section: W27x94, span: 300, gravityLoad: 2}, rbs: {a: 6, b: 20, c: 2.25}}
    checks: {continuity.thickness: pass}
    ratios: {continuity.thickness: 0.99333}
    quantities: {sumMpb: 24268, Vpz: 774.97, phiRpz: 696.62, dz: 25.41}
  - name: The other beam not shown
    remove: [opposite]
    checks: {joint.strong-column: missing, panel.shear: missing}
    needs: {panel.shear: [opposite]}
  - name: No doubler
    set: {doublers: none}
    checks: {panel.shear: fail}
  - name: The doubler that just carries the shear
    set: {doublers.thickness: 0.4604}
    checks: {panel.shear: pass}
    ratios: {panel.shear: 1}
  - name: An A36 doubler counts for less
    set: {doublers.steel: A36}
    quantities: {phiRpz: 644.1}
  - name: A doubler stronger than the column counts for no more
    set: {doublers.steel: {grade: A572-50, fy: 55}}
    quantities: {phiRpz: 707.94}
  - name: A given column shear stands
    set: {column.shear: 50}
    quantities: {Vpz: 763.96}
  - name: A heavy axial load weakens the panel
    set: {column.axialLoad: 2000}
    quantities: {phiRpz: 689.08}
  - name: Just below 0.75 Py it does not
    set: {column.axialLoad: 1900}
    quantities: {phiRpz: 707.94}
  - name: Without panel deformation in the analysis the flanges do not help
    set: {column.panelDeformation: false}
    quantities: {phiRpz: 606.48}
  - name: And the reduction for axial load starts at 0.4 Py
    set: {column: {panelDeformation: false, axialLoad: 1080}}
    quantities: {phiRpz: 596.18}
  - name: Just below 0.4 Py there is none
    set: {column: {panelDeformation: false, axialLoad: 1010}}
    quantities: {phiRpz: 606.48}
  - name: The thinnest doubler
    set: {doublers.thickness: 0.3903}
    checks: {panel.thickness: pass}
    ratios: {panel.thickness: 1}
  - name: A thinner one
    set: {doublers.thickness: 3/8}
    checks: {panel.thickness: fail}
  - name: Plug welds join it to the web
    set: {doublers: {thickness: 3/8, plugWelded: true}}
    checks: {panel.thickness: pass}
    ratios: {panel.thickness: 0.32384}
  - name: A web that is too thin in itself
    set: {column.section: {name: W14x176, tw: 0.375}}
    checks: {panel.thickness: fail}
    ratios: {panel.thickness: 1.0406}
  # The beams deliver 19,736 kip-in, and each column 320 (50 - Pu/51.8); projection adds 17.8%.
  - name: A plain ratio of 0.99 passes only with projection, and the finding says so
    set: {column.axialLoad: 1010}
    messages: {joint.strong-column: passes only with}
  - name: So does a projected ratio of 1.01
    set: {column.axialLoad: 1220}
    messages: {joint.strong-column: passes only with}
  - name: A plain ratio of 1.01 needs no such remark
    set: {column.axialLoad: 975}
    checks: {joint.strong-column: pass}
    omits: {joint.strong-column: passes only with}
  - name: Nor is a projected ratio of 0.99 said to pass
    set: {column.axialLoad: 1250}
    checks: {joint.strong-column: fail}
    omits: {joint.strong-column: passes only with}
