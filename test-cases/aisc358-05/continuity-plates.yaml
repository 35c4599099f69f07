source: AISC 358-05, 2.4.4, 3.3.1 and 3.6, with AISC 360-05, J10; figures model-computed by a separate calculation
base: examples/aisc358-05/rbs.yaml
tolerance: 0.0005
cases:
  - name: The worked example
    checks: {continuity.required: pass, continuity.thickness: pass, continuity.roof: not-applicable, continuity.flange-weld: pass, continuity.web-weld: pass, continuity.backing: pass, continuity.clips: manual, continuity.strength: pass, continuity.proportions: pass}
    ratios: {continuity.thickness: 0.90667, continuity.backing: 1, continuity.proportions: 0.53333}
    quantities: {tcfStrength: 1.3269, tcfStiffness: 1.4983, phiRflange: 482.65, phiRyield: 424.54, phiRcrippling: 667.62}
  - name: A thin flange without plates
    set: {continuityPlates: none}
    checks: {continuity.required: fail, continuity.thickness: not-applicable, continuity.clips: not-applicable}
    ratios: {continuity.required: 1.1438}
  - name: A flange just thick enough
    set: {continuityPlates: none, column.section: {name: W14x176, tf: 1.4984}}
    checks: {continuity.required: pass}
    ratios: {continuity.required: 1}
  - name: Plates not shown on a thin flange
    remove: [continuityPlates]
    checks: {continuity.required: missing}
    needs: {continuity.required: [continuityPlates]}
  - name: Plates that are not required may be thin
    set: {column.section: W14x257, continuityPlates.thickness: 1/4}
    checks: {continuity.required: pass, continuity.thickness: not-applicable}
  - name: Two beams need the full flange thickness
    set: {continuityPlates.thickness: 0.68}
    checks: {continuity.thickness: pass}
    ratios: {continuity.thickness: 1}
  - name: Less fails
    set: {continuityPlates.thickness: 5/8}
    checks: {continuity.thickness: fail}
  - name: One beam needs half
    set: {opposite: none, continuityPlates: {thickness: 0.34, width: 5}}
    checks: {continuity.thickness: pass, continuity.proportions: pass}
    ratios: {continuity.thickness: 1, continuity.proportions: 1}
  - name: Plates too wide for their thickness
    set: {continuityPlates.thickness: 3/8}
    checks: {continuity.proportions: fail}
    ratios: {continuity.proportions: 1.0667}
  - name: A roof joint with plates as thick as the flange
    set: {column: {storyAbove: none, extension: 1}, continuityPlates.thickness: 0.68}
    checks: {continuity.roof: pass}
    ratios: {continuity.roof: 1}
    quantities: {phiRflange: 241.33, phiRyield: 226.38, phiRcrippling: 333.81}
  - name: A column that runs half its 16 in width above the roof beam
    set: {column: {section: W14x257, storyAbove: none, extension: 8}, continuityPlates: none}
    checks: {continuity.roof: pass}
    ratios: {continuity.roof: 1}
  - name: One that stops short of that
    set: {column: {section: W14x257, storyAbove: none, extension: 7.9}, continuityPlates: none}
    checks: {continuity.roof: advisory}
  - name: A roof joint that relies on the exemption
    set: {column: {section: W14x257, storyAbove: none}, continuityPlates: none}
    checks: {continuity.required: pass, continuity.roof: advisory}
  - name: Plates that just carry their share
    set: {column: {storyAbove: none, extension: 1}, continuityPlates.width: 4.335}
    checks: {continuity.strength: pass}
    ratios: {continuity.strength: 1}
  - name: Narrower plates do not
    set: {column: {storyAbove: none, extension: 1}, continuityPlates.width: 3.5}
    checks: {continuity.strength: fail}
  - name: The column runs 7.5 in above the beam
    set: {column: {storyAbove: none, extension: 7.5}}
    quantities: {phiRflange: 241.33, phiRyield: 226.38, phiRcrippling: 333.81}
  - name: The column runs 7.7 in above the beam
    set: {column: {storyAbove: none, extension: 7.7}}
    quantities: {phiRflange: 241.33, phiRyield: 226.38, phiRcrippling: 667.62}
  - name: The column runs 13 in above the beam
    set: {column: {storyAbove: none, extension: 13}}
    quantities: {phiRflange: 241.33, phiRyield: 226.38, phiRcrippling: 667.62}
  - name: The column runs 13.2 in above the beam
    set: {column: {storyAbove: none, extension: 13.2}}
    quantities: {phiRflange: 482.65, phiRyield: 226.38, phiRcrippling: 667.62}
  - name: The column runs 15.2 in above the beam
    set: {column: {storyAbove: none, extension: 15.2}}
    quantities: {phiRflange: 482.65, phiRyield: 226.38, phiRcrippling: 667.62}
  - name: The column runs 15.3 in above the beam
    set: {column: {storyAbove: none, extension: 15.3}}
    quantities: {phiRflange: 482.65, phiRyield: 424.54, phiRcrippling: 667.62}
  - name: A flange 3.1 in thick, 7.5 in from the end of the column
    set: {beam.section: {name: W24x76, tf: 3.1, k: 4.5, Zx: 700}, column: {storyAbove: none, extension: 7.5}}
    quantities: {phiRcrippling: 409.75}
  - name: A flange 3.1 in thick, 7.7 in from the end of the column
    set: {beam.section: {name: W24x76, tf: 3.1, k: 4.5, Zx: 700}, column: {storyAbove: none, extension: 7.7}}
    quantities: {phiRcrippling: 818.25}
  - name: A flange 2.95 in thick bears on just under a fifth of the column's depth
    set: {beam.section: {name: W24x76, tf: 2.95, k: 4.5, Zx: 700}, column: {storyAbove: none, extension: 7.5}}
    quantities: {phiRcrippling: 404.46}
  - name: A flange 4 in thick, 1 in from the end of the column
    set: {beam.section: {name: W24x76, tf: 4, k: 4.5, Zx: 700}, column: {storyAbove: none, extension: 1}}
    quantities: {phiRcrippling: 447.09}
  - name: Only the part of a plate within the column flange bears on it
    set: {opposite: none, continuityPlates.width: 8}
    quantities: {Acp: 8.9025, RcpTension: 400.61}
  - name: Narrow plates
    set: {continuityPlates.width: 2.5}
    checks: {continuity.proportions: fail}
    ratios: {continuity.proportions: 1.028}
  - name: Fillets to the flanges
    set: {welds.continuityFlange: fillet}
    checks: {continuity.flange-weld: fail}
  - name: The least fillets to the web
    set: {welds: {continuityWeb: fillet, continuityFillet: 0.5051}}
    checks: {continuity.web-weld: pass}
    ratios: {continuity.web-weld: 1}
    quantities: {RcpTension: 607.5, RcpShear: 296.1, RcpBeams: 672.45}
  - name: Smaller fillets
    set: {welds: {continuityWeb: fillet, continuityThroat: 1/4}}
    checks: {continuity.web-weld: fail}
  - name: Backing left loose
    set: {welds.continuityBacking.fillet: none}
    checks: {continuity.backing: fail}
  - name: Backing removed without backgouging
    set: {welds.continuityBacking: {removed: true, backgouged: false}}
    checks: {continuity.backing: fail}
  - name: The shortest clip along the web
    set: {column: {kDetail: 2 5/8, k1: 1 5/8}, continuityPlates.webClip: 2.815}
    checks: {continuity.clips: pass}
    ratios: {continuity.clips: 1}
  - name: The longest clip along the flange
    set: {column: {kDetail: 2 5/8, k1: 1 5/8}, continuityPlates.flangeClip: 1.71}
    checks: {continuity.clips: pass}
    ratios: {continuity.clips: 1}
  - name: The tightest curved clip
    set: {column: {kDetail: 2 5/8, k1: 1 5/8}, continuityPlates.clipRadius: 1/2}
    checks: {continuity.clips: pass}
    ratios: {continuity.clips: 1}
  - name: A clip that is short even of the design k
    set: {continuityPlates.webClip: 1}
    checks: {continuity.clips: fail}
  - name: Clips in a welded column are for the reviewer
    set: {column.section: {d: 20, bf: 16, tw: 1, tf: 1.5}}
    checks: {continuity.clips: manual}
