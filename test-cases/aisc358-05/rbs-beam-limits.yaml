source: AISC 358-05, 2.1, 2.3.2a, 5.2 and 5.3.1, with AISC 341-05; figures model-computed by a separate calculation
base: examples/aisc358-05/rbs.yaml
tolerance: 0.0005
cases:
  - name: The worked example
    checks: {connection.type: pass, connection.system: pass, connection.orientation: manual, beam.protected-zone: manual, beam.brace-strength: manual, beam.built-up: not-applicable, beam.steel: pass, beam.flange-slenderness: pass, beam.web-slenderness: pass, beam.bracing: pass, beam.shear: pass, beam.hinge-brace: not-applicable}
    ratios: {beam.steel: 1, beam.flange-slenderness: 0.68383, beam.web-slenderness: 0.82968, beam.bracing: 0.93976, beam.shear: 0.23341}
    quantities: {Lpz: 23.5, bbfHinge: 6.7193, PhingeBrace: 28.424, PcolumnBrace: 6.1132}
  - name: An IMF has milder limits
    set: {frame: IMF}
    checks: {connection.system: pass, beam.flange-slenderness: pass, beam.web-slenderness: pass, beam.bracing: pass}
    ratios: {beam.flange-slenderness: 0.53987, beam.web-slenderness: 0.54062, beam.bracing: 0.47541}
  - name: An ordinary frame is outside the standard
    set: {frame: OMF}
    checks: {connection.system: fail}
  - name: MRF leaves the class unstated
    set: {frame: MRF}
    checks: {connection.system: missing, beam.span-depth: missing}
    needs: {beam.span-depth: [frame]}
  - name: A WUF-W was not prequalified in 2005
    set: {type: wuf-w}
    checks: {connection.type: fail}
  - name: The heaviest W36 that is allowed
    set: {beam.section: W36x300}
    checks: {beam.depth: pass, beam.weight: pass, beam.flange-thickness: pass}
    ratios: {beam.depth: 1, beam.weight: 1, beam.flange-thickness: 0.96}
  - name: A W36x302 is too heavy
    set: {beam.section: W36x302}
    checks: {beam.weight: fail}
  - name: A W40 is too deep
    set: {beam.section: W40x149}
    checks: {beam.depth: fail}
  - name: The metric figures of the limits also meet them
    set: {beam.section: {name: W24x76, weight: 447 kg/m, tf: 44.5 mm, k: 2.5, nominalDepth: 920 mm}}
    checks: {beam.weight: pass, beam.flange-thickness: pass, beam.depth: pass}
    ratios: {beam.weight: 1, beam.flange-thickness: 1, beam.depth: 1}
  - name: A flange of 1 3/4 in is at the limit
    set: {beam.section: {name: W24x76, tf: 1.75, k: 2.5}}
    checks: {beam.flange-thickness: pass}
    ratios: {beam.flange-thickness: 1}
  - name: A thicker flange fails
    set: {beam.section: {name: W24x76, tf: 1.76, k: 2.5}}
    checks: {beam.flange-thickness: fail}
  - name: Seven depths of clear span in an SMF
    set: {beam.clearSpan: 167.3}
    checks: {beam.span-depth: pass}
    ratios: {beam.span-depth: 1}
  - name: Less than seven depths
    set: {beam.clearSpan: 167}
    checks: {beam.span-depth: fail}
  - name: Five depths in an IMF
    set: {frame: IMF, beam.clearSpan: 119.5}
    checks: {beam.span-depth: pass}
    ratios: {beam.span-depth: 1}
  - name: Flange and web at their limits
    set: {beam.section: {name: W24x76, tf: 0.4651, tw: 0.3651}}
    checks: {beam.flange-slenderness: pass, beam.web-slenderness: pass}
    ratios: {beam.flange-slenderness: 1, beam.web-slenderness: 1}
  - name: Flange and web too slender
    set: {beam.section: {name: W24x76, tf: 0.45, tw: 0.36}}
    checks: {beam.flange-slenderness: fail, beam.web-slenderness: fail}
  - name: A flange that is compact at its full width needs no span
    remove: [beam.span]
    checks: {beam.flange-slenderness: pass}
    ratios: {beam.flange-slenderness: 0.91493}
  - name: One that relies on the cut needs the hinge to stay there
    remove: [beam.span]
    set: {beam.section: {name: W24x76, tf: 0.55}}
    checks: {beam.flange-slenderness: missing}
  - name: Braces at their greatest spacing
    set: {beam.unbracedLength: 95.7696}
    checks: {beam.bracing: pass}
    ratios: {beam.bracing: 1}
  - name: Braces at 8 ft are too far apart
    set: {beam.unbracedLength: 8 ft}
    checks: {beam.bracing: fail}
  - name: Grade 65 is too strong for a beam
    set: {beam.steel: A913-65}
    checks: {beam.steel: fail}
  - name: A steel that is not listed needs confirming
    set: {beam.steel: {fy: 345 MPa, fu: 65, ry: 1.1}}
    checks: {beam.steel: manual}
  - name: A steel with no tabulated Ry leaves the moments unknown
    set: {beam.steel: S275}
    checks: {rbs.face-moment: missing}
    needs: {rbs.face-moment: [beam.steel.ry]}
  - name: Shear at the strength of the web
    set: {beam.gravityShear: 260.6653}
    checks: {beam.shear: pass}
    ratios: {beam.shear: 1}
  - name: Shear beyond it
    set: {beam.gravityShear: 270}
    checks: {beam.shear: fail}
  - name: A rolled web just stocky enough for a factor of 1.0
    set: {beam.section: {name: W24x76, tw: 0.4}}
    quantities: {phiVn: 286.8}
  - name: A thinner one takes 0.9
    set: {beam.section: {name: W24x76, tw: 0.395}}
    quantities: {phiVn: 254.89}
  - name: A web that buckles inelastically
    set: {beam.section: {name: W24x76, tw: 0.3}}
    quantities: {phiVn: 159.72}
  - name: A web just short of elastic buckling
    set: {beam.section: {name: W24x76, tw: 0.295}}
    quantities: {phiVn: 154.44}
  - name: A web that buckles elastically
    set: {beam.section: {name: W24x76, tw: 0.285}}
    quantities: {phiVn: 140.99}
  - name: A stud at the end of the protected zone
    set: {slab.firstStud: 23.5}
    checks: {beam.studs: pass}
    ratios: {beam.studs: 1}
  - name: A stud within it
    set: {slab.firstStud: 12}
    checks: {beam.studs: fail}
  - name: No slab and no brace
    set: {slab: none, beam.hingeBrace: none}
    checks: {beam.hinge-brace: fail, beam.studs: not-applicable}
  - name: Studs too far apart to stand for the brace
    set: {slab.studSpacing: 12.25, beam.hingeBrace: none}
    checks: {beam.hinge-brace: fail}
  - name: No slab, and the brace not shown
    set: {slab: none}
    checks: {beam.hinge-brace: missing}
    needs: {beam.hinge-brace: [beam.hingeBrace]}
  - name: A brace at the end of the cut
    set: {slab: none, beam.hingeBrace: 23.5}
    checks: {beam.hinge-brace: pass}
    ratios: {beam.hinge-brace: 1}
  - name: A brace half a depth past it
    set: {slab: none, beam.hingeBrace: 35.45}
    checks: {beam.hinge-brace: pass}
    ratios: {beam.hinge-brace: 1}
  - name: A brace farther out
    set: {slab: none, beam.hingeBrace: 36}
    checks: {beam.hinge-brace: fail}
  - name: A brace in the protected zone fails even with a slab
    set: {beam.hingeBrace: 20}
    checks: {beam.hinge-brace: fail}
  - name: An IMF without a slab needs the brace too
    set: {frame: IMF, slab: none, beam.hingeBrace: none}
    checks: {beam.hinge-brace: fail}
  - name: A stud in the protected zone fails without the spacing of the rest
    remove: [slab.studSpacing]
    set: {slab.firstStud: 10}
    checks: {beam.studs: fail}
    ratios: {beam.studs: 2.35}
  - name: A built-up beam with the least welds
    set: {beam.section: {d: 24, bf: 9, tw: 0.5, tf: 0.75}, beam.webWeld: {type: cjp, fillet: 5/16, length: 48}}
    checks: {beam.built-up: pass}
    ratios: {beam.built-up: 1}
    quantities: {Zx: 220.22, ry: 1.9213, wb: 84.219, phiVn: 324}
  - name: Its welds may stop one depth past the hinge
    set: {beam.section: {d: 24, bf: 9, tw: 0.5, tf: 0.75}, beam.webWeld: {type: cjp, fillet: 1/2, length: 38.5}}
    checks: {beam.built-up: pass}
    ratios: {beam.built-up: 1}
  - name: A built-up beam with fillets alone
    set: {beam.section: {d: 24, bf: 9, tw: 0.5, tf: 0.75}, beam.webWeld: {type: fillet, fillet: 1/2, length: 48}}
    checks: {beam.built-up: fail}
  - name: A built-up beam whose welds are not shown
    set: {beam.section: {d: 24, bf: 9, tw: 0.5, tf: 0.75}}
    checks: {beam.built-up: missing}
  - name: A thicker flange carries the tabulated fillet of 1/2 in with it
    set: {beam.section: {name: W24x76, tf: 1.8}}
    checks: {beam.flange-thickness: fail}
    quantities: {kb: 2.3}
