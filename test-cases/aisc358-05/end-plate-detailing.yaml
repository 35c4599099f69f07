source: AISC 358-05, chapter 4 and 6.2 to 6.9; limits model-computed
base: examples/aisc358-05/4E.yaml
cases:
  - name: What only the reviewer can confirm
    checks: {bolt.installation: manual, plate.shims: manual, weld.flange-root: manual}
  - name: An SMF of bare steel
    checks: {connection.slab: pass}
  - name: An SMF with a slab fails
    set: {slab: {studSpacing: 12, firstStud: 60, gap: 2}}
    checks: {connection.slab: fail}
  - name: Even without studs
    remove: [slab]
    set: {slab: {studSpacing: none}}
    checks: {connection.slab: fail}
  - name: A slab that is not shown
    remove: [slab]
    checks: {connection.slab: missing}
    needs: {connection.slab: [slab]}
  - name: An IMF of bare steel
    set: {frame: IMF}
    checks: {connection.slab: pass}
  - name: In an IMF the first stud may be at 1.5 d
    set: {frame: IMF, slab: {studSpacing: 12, firstStud: 60, gap: 2}, slab.firstStud: 39}
    checks: {connection.slab: pass}
    ratios: {connection.slab: 1}
  - name: It may not be nearer
    set: {frame: IMF, slab: {studSpacing: 12, firstStud: 60, gap: 2}, slab.firstStud: 38.5}
    checks: {connection.slab: fail}
  - name: A joint of 1/2 in at the column
    set: {frame: IMF, slab: {studSpacing: 12, firstStud: 60, gap: 2}, slab.gap: 1/2}
    checks: {connection.slab: pass}
    ratios: {connection.slab: 1}
  - name: A joint of 12 mm
    set: {frame: IMF, slab: {studSpacing: 12, firstStud: 60, gap: 2}, slab.gap: 12 mm}
    checks: {connection.slab: pass}
    ratios: {connection.slab: 1}
  - name: A thinner joint fails
    set: {frame: IMF, slab: {studSpacing: 12, firstStud: 60, gap: 2}, slab.gap: 11.9 mm}
    checks: {connection.slab: fail}
  - name: A near stud fails even where the spacing is not shown
    set: {frame: IMF, slab: {firstStud: 30, gap: 1}}
    checks: {connection.slab: fail}
  - name: A slab cast against the column fails
    set: {frame: IMF, slab: {studSpacing: 12, firstStud: 60, gap: 2}, slab.gap: none}
    checks: {connection.slab: fail}
  - name: A slab without studs needs only the joint
    set: {frame: IMF, slab: {studSpacing: none, gap: 1}}
    checks: {connection.slab: pass}
  - name: A stud in the protected zone
    set: {frame: IMF, slab: {studSpacing: 12, firstStud: 60, gap: 2}, slab.firstStud: 22}
    checks: {beam.studs: fail}
  - name: Web fillets for three flange widths
    set: {beam.webWeld.length: 22.5}
    checks: {beam.built-up: pass}
    ratios: {beam.built-up: 1}
  - name: Shorter ones fail
    set: {beam.webWeld.length: 22}
    checks: {beam.built-up: fail}
  - name: Fillets of 3/4 of the web
    set: {beam.webWeld.fillet: 21/64}
    checks: {beam.built-up: pass}
    ratios: {beam.built-up: 1}
  - name: Smaller ones fail
    set: {beam.webWeld.fillet: 5/16}
    checks: {beam.built-up: fail}
  - name: On a thin web, fillets of 1/4 in
    set: {beam.section.tw: 1/4, beam.webWeld.fillet: 1/4}
    checks: {beam.built-up: pass}
    ratios: {beam.built-up: 1}
  - name: Or of 6 mm
    set: {beam.section.tw: 1/4, beam.webWeld.fillet: 6 mm}
    checks: {beam.built-up: pass}
    ratios: {beam.built-up: 1}
  - name: But no less
    set: {beam.section.tw: 1/4, beam.webWeld.fillet: 5.9 mm}
    checks: {beam.built-up: fail}
  - name: A CJP weld needs no fillets
    set: {beam.webWeld: {type: cjp, fillet: none}}
    checks: {beam.built-up: pass}
  - name: A PJP weld fails
    set: {beam.webWeld.type: pjp}
    checks: {beam.built-up: fail}
  - name: A rolled beam
    remove: [beam.section]
    set: {beam.section: W24x62}
    checks: {beam.built-up: not-applicable}
  - name: A column as deep as the beam
    set: {column.section: W24x250, beam.section.d: 26.3}
    checks: {column.depth: pass}
    ratios: {column.depth: 1}
  - name: A deeper one fails, whatever its name
    set: {column.section: W24x250}
    checks: {column.depth: fail}
  - name: An I-shaped column
    checks: {column.shape: pass}
  - name: A box column
    remove: [column.section]
    set: {column.section: {shape: box, d: 18, bf: 18, tw: 1.5, tf: 1.5}}
    checks: {column.shape: fail}
  - name: A cruciform column
    set: {column.section.shape: cruciform, column.cross: W24x104}
    checks: {column.shape: manual}
  - name: A gage as wide as the flange
    set: {endPlate.width: 10.75, endPlate.gage: 7.5}
    checks: {bolt.gage: pass}
    ratios: {bolt.gage: 1}
  - name: A wider gage fails
    set: {endPlate.width: 10.75, endPlate.gage: 7.625}
    checks: {bolt.gage: fail}
  - name: A plate as wide as the flange
    set: {endPlate.width: 7.5}
    checks: {plate.width: pass}
    ratios: {plate.width: 1}
  - name: A narrower plate fails
    set: {endPlate.width: 7.375}
    checks: {plate.width: fail}
  - name: A 1 in bolt at the least pfo
    set: {bolts.diameter: 1, endPlate.pfo: 1.5}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: A 1 in bolt at the least pfo in millimetres
    set: {bolts.diameter: 1, endPlate.pfo: 37.4 mm}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: A 1 in bolt just short of that pfo
    set: {bolts.diameter: 1, endPlate.pfo: 37.3 mm}
    checks: {bolt.pitch: fail}
  - name: A 1 in bolt at the least pfi
    set: {bolts.diameter: 1, endPlate.pfi: 1.5}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: A 1 in bolt at the least pfi in millimetres
    set: {bolts.diameter: 1, endPlate.pfi: 37.4 mm}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: A 1 in bolt just short of that pfi
    set: {bolts.diameter: 1, endPlate.pfi: 37.3 mm}
    checks: {bolt.pitch: fail}
  - name: An M27 bolt at the least pfo
    set: {bolts.diameter: 27 mm, endPlate.pfo: 1.813}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: An M27 bolt at the least pfo in millimetres
    set: {bolts.diameter: 27 mm, endPlate.pfo: 46 mm}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: An M27 bolt just short of that pfo
    set: {bolts.diameter: 27 mm, endPlate.pfo: 45.9 mm}
    checks: {bolt.pitch: fail}
  - name: An M27 bolt at the least pfi
    set: {bolts.diameter: 27 mm, endPlate.pfi: 1.813}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: An M27 bolt at the least pfi in millimetres
    set: {bolts.diameter: 27 mm, endPlate.pfi: 46 mm}
    checks: {bolt.pitch: pass}
    ratios: {bolt.pitch: 1}
  - name: An M27 bolt just short of that pfi
    set: {bolts.diameter: 27 mm, endPlate.pfi: 45.9 mm}
    checks: {bolt.pitch: fail}
  - name: A bolt just over 1 in takes the larger pitch
    set: {bolts.diameter: 1.02, endPlate.pfo: 1.6}
    checks: {bolt.pitch: fail}
  - name: The tabulated end distance of a 1 in bolt
    set: {bolts.diameter: 1, endPlate.de: 1.25}
    checks: {bolt.edge-distance: pass}
    ratios: {bolt.edge-distance: 1}
    quantities: {LeMin: 1.25}
  - name: The tabulated end distance of a 1 1/8 in bolt
    set: {bolts.diameter: 1 1/8, endPlate.de: 1.5}
    checks: {bolt.edge-distance: pass}
    ratios: {bolt.edge-distance: 1}
    quantities: {LeMin: 1.5}
  - name: The tabulated end distance of a 1 1/4 in bolt
    set: {bolts.diameter: 1 1/4, endPlate.de: 1.625}
    checks: {bolt.edge-distance: pass}
    ratios: {bolt.edge-distance: 1}
    quantities: {LeMin: 1.625}
  - name: The tabulated end distance of a 1 3/8 in bolt
    set: {bolts.diameter: 1 3/8, endPlate.de: 1.71875}
    checks: {bolt.edge-distance: pass}
    ratios: {bolt.edge-distance: 1}
    quantities: {LeMin: 1.71875}
  - name: A bolt just over 1 in takes the larger margin
    set: {bolts.diameter: 1.02}
    quantities: {LeMin: 1.395}
  - name: An M33 is over 1 1/4 in, and needs a diameter and a quarter
    set: {bolts.diameter: 33 mm}
    quantities: {LeMin: 1.624}
  - name: A shorter end
    set: {endPlate.de: 1.5}
    checks: {bolt.edge-distance: advisory}
  - name: Holes near the sides of the plate
    set: {endPlate.gage: 5.5}
    checks: {bolt.edge-distance: advisory}
    ratios: {bolt.edge-distance: 1.0833}
  - name: Holes near the column flange's tips
    set: {column.section: W14x53}
    checks: {bolt.edge-distance: advisory}
    ratios: {bolt.edge-distance: 1.0621}
  - name: Pretensioned bolts
    checks: {bolt.pretension: pass}
  - name: Snug-tight bolts
    set: {bolts.pretensioned: false}
    checks: {bolt.pretension: fail}
  - name: Parts that a 4E never has may be given as none
    set: {stiffener: none, endPlate.pb: none, rbs: none}
    verdict: pass
  - name: A brace at the end of the protected zone, three flange widths of 7 1/2 in
    set: {beam.hingeBrace: 22.5}
    checks: {beam.hinge-brace: pass}
    ratios: {beam.hinge-brace: 1}
  - name: A brace within the protected zone
    set: {beam.hingeBrace: 15}
    checks: {beam.hinge-brace: fail}
    ratios: {beam.hinge-brace: 1.5}
  - name: No brace near the hinge is left to the reviewer
    set: {beam.hingeBrace: none}
    checks: {beam.hinge-brace: manual}
  - name: So is one that is not shown
    checks: {beam.hinge-brace: manual, plate.steel: pass}
  - name: The largest bolt that is made
    set: {bolts.diameter: 1 1/2}
    checks: {bolt.diameter: pass}
    ratios: {bolt.diameter: 1}
  - name: A bolt larger than any A490
    set: {bolts.diameter: 1 3/4}
    checks: {bolt.diameter: fail}
    ratios: {bolt.diameter: 1.1667}
  - name: An end plate of a steel that is not listed
    set: {endPlate.steel: A572-65}
    checks: {plate.steel: fail}
  - name: An end plate given by its strengths alone
    set: {endPlate.steel: {fy: 100, fu: 110}}
    checks: {plate.steel: manual}
  - name: A first stud counts even where the slab has no regular spacing
    set: {frame: IMF, slab: {studSpacing: none, firstStud: 26, gap: 1}}
    checks: {connection.slab: fail}
    ratios: {connection.slab: 1.5}
