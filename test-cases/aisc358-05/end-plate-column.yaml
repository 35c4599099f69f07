source: AISC 358-05, 6.7 and 6.10, steps 14 to 19; values model-computed in a separate calculation
base: examples/aisc358-05/4E.yaml
cases:
  - name: A heavy column needs no continuity plates
    checks:
      {column.flange-bending: pass, column.web-yielding: pass, column.web-buckling: pass,
       column.web-crippling: pass, continuity.required: pass, continuity.strength: not-applicable,
       continuity.thickness: not-applicable, continuity.flange-weld: not-applicable,
       column.extension: not-applicable}
    ratios:
      {column.flange-bending: 0.7508, column.web-yielding: 0.68084, column.web-buckling: 0.35782,
       column.web-crippling: 0.59163}
  - name: A flange of the required thickness
    set: {column.section: {name: W14x193, tf: 1.08115}}
    checks: {column.flange-bending: pass, continuity.required: pass}
    ratios: {column.flange-bending: 1, continuity.required: 1}
  - name: A flange 1% thinner needs continuity plates
    set: {column.section: {name: W14x193, tf: 1.07}}
    checks: {column.flange-bending: fail, continuity.required: fail}
  - name: With them it passes on the stiffened Yc
    set:
      {column.section: {name: W14x193, tf: 1.07},
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5}}
    checks: {column.flange-bending: pass, continuity.required: pass, continuity.strength: pass}
    quantities: {Yc: 418.25, YcUnstiffened: 231.31, tcfReq: 0.80401, phiRflange: 520.54}
    tolerance: 0.0005
  - name: The inner pitch from a continuity plate counts for no more than s
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       endPlate: {gage: 4, pfi: 4.5}}
    quantities: {sc: 3.9623, Yc: 408.8}
    tolerance: 0.0005
  - name: A web at its limit in yielding
    set: {column.section: {name: W14x193, tw: 0.60595}}
    checks: {column.web-yielding: pass}
    ratios: {column.web-yielding: 1}
  - name: A web 1% thinner fails in yielding
    set: {column.section: {name: W14x193, tw: 0.6}}
    checks: {column.web-yielding: fail, continuity.required: fail}
  - name: A web at its limit in buckling
    set: {column.section: {name: W14x193, tw: 0.63185}}
    checks: {column.web-buckling: pass}
    ratios: {column.web-buckling: 1}
  - name: A web 1% thinner fails in buckling
    set: {column.section: {name: W14x193, tw: 0.626}}
    checks: {column.web-buckling: fail, continuity.required: fail}
  - name: A web at its limit in crippling
    set: {column.section: {name: W14x193, tw: 0.64392}}
    checks: {column.web-crippling: pass}
    ratios: {column.web-crippling: 1}
  - name: A web 1% thinner fails in crippling
    set: {column.section: {name: W14x193, tw: 0.637}}
    checks: {column.web-crippling: fail, continuity.required: fail}
  - name: Continuity plates take what a light column cannot
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 0.875}
    checks:
      {column.web-yielding: pass, column.web-buckling: pass, column.web-crippling: pass, continuity.required: pass,
       continuity.strength: pass}
    ratios: {column.web-yielding: 0.79027, column.web-buckling: 0.92649, column.web-crippling: 0.8638}
    quantities: {Fsu: 316.4}
    tolerance: 0.0005
  - name: Plates that just carry the stiffener force
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 0.78124}
    checks: {continuity.strength: pass}
    ratios: {continuity.strength: 1}
  - name: Plates 1% thinner do not
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 0.773}
    checks: {continuity.strength: fail}
  - name: Without the clip, plates that may suffice are not passed
    set: {column.section: W14x90, continuityPlates: {thickness: 0.75, width: 6, steel: A572-50}}
    checks: {continuity.strength: missing}
    quantities: {phiRcp: 364.5}
    needs: {continuity.strength: [continuityPlates.flangeClip]}
  - name: Plates that no clip could save fail without it
    set: {column.section: W14x90, continuityPlates: {thickness: 0.25, width: 3, steel: A36}}
    checks: {continuity.strength: fail, column.web-yielding: fail, column.web-buckling: fail, column.web-crippling: fail}
  - name: Required plates of half the beam flange
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 9/32}
    checks: {continuity.thickness: pass}
    ratios: {continuity.thickness: 1}
  - name: Thinner ones fail
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 1/4}
    checks: {continuity.thickness: fail}
  - name: One beam needs no more
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5}}
    checks: {continuity.interior: not-applicable}
  - name: Between two beams, plates as thick as the flange
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5}, opposite: same,
       continuityPlates.thickness: 9/16}
    checks: {continuity.interior: pass}
    ratios: {continuity.interior: 1}
  - name: A thicker flange opposite makes them advisory
    set:
      {column.section: W14x90,
       continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 9/16}
    checks: {continuity.interior: advisory, continuity.thickness: pass}
    opposite: {beam.section.tf: 3/4}
  - name: Thick plates shorten the pitches in Yc
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 2}
    quantities: {Yc: 518.08}
    tolerance: 0.0005
  - name: Plates count only as far as the column flange reaches
    set:
      {column.section: W14x90, continuityPlates: {thickness: 0.75, width: 6, steel: A572-50},
       continuityPlates.width: 9}
    quantities: {phiRcp: 434.03}
  - name: Plates that are not needed may be thin
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 1/4}
    checks: {continuity.thickness: not-applicable, continuity.strength: pass}
  - name: A heavy column passes whether or not plates are shown
    remove: [continuityPlates]
    checks:
      {column.flange-bending: pass, column.web-yielding: pass, column.web-buckling: pass,
       column.web-crippling: pass, continuity.required: pass}
  - name: A light one hangs on them
    remove: [continuityPlates]
    set: {column.section: W14x90}
    checks: {column.flange-bending: missing, column.web-yielding: missing, continuity.required: missing}
    needs: {continuity.required: [continuityPlates]}
  - name: A built-up web buckles over the whole depth between its flanges
    remove: [column.section]
    set: {column.section: {d: 16, bf: 14, tw: 0.75, tf: 1.5, k: 2}}
    quantities: {phiRbuckling: 703.39}
  - name: A column that runs its depth above the beam keeps its strength
    set: {column.storyAbove: none, column.extension: 15.5}
    checks: {column.flange-bending: pass, column.extension: pass}
    quantities: {phiRyield: 703.21, phiRbuckling: 1338, phiRcrippling: 809.25}
    tolerance: 0.0005
  - name: A little shorter, web yielding is halved
    set: {column.storyAbove: none, column.extension: 15.4}
    quantities: {phiRyield: 351.61, phiRbuckling: 1338, phiRcrippling: 809.25}
    tolerance: 0.0005
  - name: With the flange force half the depth from the top, the rest still hold
    set: {column.storyAbove: none, column.extension: 7.46875}
    quantities: {phiRyield: 351.61, phiRbuckling: 1338, phiRcrippling: 809.25}
    tolerance: 0.0005
  - name: Nearer, buckling and crippling are halved too
    set: {column.storyAbove: none, column.extension: 7.46}
    quantities: {phiRyield: 351.61, phiRbuckling: 669.01, phiRcrippling: 404.62}
    tolerance: 0.0005
  - name: Near the top, a bearing length just over a fifth of the depth
    remove: [column.section]
    set: {column.storyAbove: none, column.extension: 1, column.section: {d: 5.9, bf: 8, tw: 1, tf: 1}}
    quantities: {phiRcrippling: 579.83}
    tolerance: 0.0001
  - name: Near the top, a bearing length just under a fifth of the depth
    remove: [column.section]
    set: {column.storyAbove: none, column.extension: 1, column.section: {d: 6.1, bf: 8, tw: 1, tf: 1}}
    quantities: {phiRcrippling: 572.22}
    tolerance: 0.0001
  - name: Near the top, a bearing length well over a fifth of the depth
    remove: [column.section]
    set: {column.storyAbove: none, column.extension: 1, column.section: {d: 4, bf: 8, tw: 1, tf: 1}}
    quantities: {phiRcrippling: 717.98}
    tolerance: 0.0001
  - name: Yc holds where the column runs s past the outermost row
    set: {column.section: W14x342, column.storyAbove: none, column.extension: 6.5277}
    checks: {column.flange-bending: pass, continuity.required: pass}
  - name: Short of that, a flange that would pass is for the reviewer
    set: {column.section: W14x342, column.storyAbove: none, column.extension: 6.48}
    checks: {column.flange-bending: manual, continuity.required: manual}
  - name: A flange that fails does so however short the column is
    set: {column.section: W14x90, column.storyAbove: none, column.extension: 4}
    checks: {column.flange-bending: fail}
  - name: A roof joint needs the extension
    set: {column.section: W14x342, column.storyAbove: none}
    checks:
      {column.flange-bending: missing, column.web-yielding: missing, continuity.required: missing,
       column.extension: missing}
    needs: {column.flange-bending: [column.extension]}
  - name: A column that just holds the top holes
    set: {column.storyAbove: none, column.extension: 2.65625}
    checks: {column.extension: pass}
    ratios: {column.extension: 1}
  - name: One that stops short of them fails
    set: {column.storyAbove: none, column.extension: 2.6}
    checks: {column.extension: fail}
  - name: CJP welds at the column flanges
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       welds.continuityFlange: cjp}
    checks: {continuity.flange-weld: pass}
  - name: PJP welds there fail
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       welds.continuityFlange: pjp}
    checks: {continuity.flange-weld: fail}
  - name: Fillets that just develop a 3/8 in plate
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 3/8, welds.continuityFlange: fillet, welds.continuityThroat: 0.19842}
    checks: {continuity.flange-weld: pass}
    ratios: {continuity.flange-weld: 1}
  - name: Smaller fillets fail
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 3/8, welds.continuityFlange: fillet, welds.continuityThroat: 0.194}
    checks: {continuity.flange-weld: fail}
  - name: A plate of 10 mm may have fillets
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       welds.continuityFlange: fillet, welds.continuityFillet: 1/2, continuityPlates.thickness: 10 mm}
    checks: {continuity.flange-weld: pass}
    ratios: {continuity.flange-weld: 1}
  - name: A thicker one may not
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       welds.continuityFlange: fillet, welds.continuityFillet: 1/2, continuityPlates.thickness: 10.1 mm}
    checks: {continuity.flange-weld: fail}
  - name: A 3/8 in plate is at the limit for fillets
    set:
      {continuityPlates: {thickness: 0.5, width: 6, steel: A572-50, webClip: 3, flangeClip: 1.5},
       continuityPlates.thickness: 3/8, welds.continuityFlange: fillet, welds.continuityFillet: 1/2}
    checks: {continuity.flange-weld: pass}
    ratios: {continuity.flange-weld: 1}
