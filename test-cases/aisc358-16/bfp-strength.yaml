source: AISC 358-16, 7.6, with AISC 360-16, chapter J; figures model-computed by a separate calculation
base: examples/aisc358-16/bfp.yaml
cases:
  - name: The example
    checks: {bolt.shear: pass, bolt.bearing: pass, plate.tension-yield: pass, plate.tension-rupture: pass, plate.buckling: pass, beam.block-shear: pass, plate.block-shear: pass, beam.flange-rupture: pass, continuity.proportions: pass, bolt.edge-distance: pass, bolt.row-spacing: pass, bolt.end-distance: pass}
    ratios: {bolt.edge-distance: 0.6447, bolt.row-spacing: 0.89583, bolt.end-distance: 0.8875, continuity.proportions: 1}
    quantities: {Sh: 22.5, Mpr: 12650, Lh: 299.8, Vh: 98.755, Mf: 14872, Vu: 100.91, Fpr: 585.51, Pf: 585.51, rn: 50.511, nReq: 12.88, phiRbolts: 636.44, phiRbearing: 1169.5, dbMax: 0.91231, sumMpb: 30380, Vpz: 824.58, phiRpz: 867.62, phiRyield: 458.57, phiRcrippling: 718.66, tpReq: 1.3011, phiRrupture: 614.25, phiRcompression: 607.5, phiRblockBeam: 815.09, phiRblockPlate: 1693.6}
  - name: One beam
    set: {opposite: none}
    quantities: {Vpz: 422.3, phiRpz: 867.62, tcpMin: 0.34, dz: 23.9, phiRrupture: 614.25, phiRblockBeam: 815.09, phiRblockPlate: 1693.6}
    tolerance: 0.0001
  - name: The column takes the force of the plate
    set: {continuityPlates: none, column.section: W14x211}
    checks: {continuity.required: pass}
    ratios: {continuity.required: 0.97165}
    tolerance: 0.0001
  - name: A heavier column needs no plates
    set: {continuityPlates: none, column.section: W14x257}
    checks: {continuity.required: pass}
    ratios: {continuity.required: 0.79277}
    tolerance: 0.0001
  - name: Continuity plates too narrow for a wide flange plate
    set: {flangePlate.width: 15, continuityPlates.width: 4.5}
    checks: {continuity.proportions: fail}
    ratios: {continuity.proportions: 1.0173}
    tolerance: 0.0001
  - name: Bolt shear at the limit
    set: {bolts.diameter: 0.8399}
    checks: {bolt.shear: pass}
    ratios: {bolt.shear: 1}
  - name: Bolt shear beyond it
    set: {bolts.diameter: 0.79}
    checks: {bolt.shear: fail}
    ratios: {bolt.shear: 1.1286}
    tolerance: 0.0001
  - name: Bearing in a thin plate at the limit
    set: {flangePlate.thickness: 0.3568}
    checks: {bolt.bearing: pass}
    ratios: {bolt.bearing: 1}
  - name: Bearing in a thin plate beyond it
    set: {flangePlate.thickness: 0.335}
    checks: {bolt.bearing: fail}
    ratios: {bolt.bearing: 1.0651}
    tolerance: 0.0001
  - name: Plate yielding at the limit
    set: {flangePlate.thickness: 1.3119}
    checks: {plate.tension-yield: pass}
    ratios: {plate.tension-yield: 1}
  - name: Plate yielding beyond it
    set: {flangePlate.thickness: 1.233}
    checks: {plate.tension-yield: fail}
    ratios: {plate.tension-yield: 1.0665}
    tolerance: 0.0001
  - name: Plate rupture at the limit
    set: {flangePlate.width: 8.6794}
    checks: {plate.tension-rupture: pass}
    ratios: {plate.tension-rupture: 1}
  - name: Plate rupture beyond it
    set: {flangePlate.width: 8.159}
    checks: {plate.tension-rupture: fail}
    ratios: {plate.tension-rupture: 1.0834}
    tolerance: 0.0001
  - name: Plate compression at the limit
    set: {flangePlate.width: 8.6812}
    checks: {plate.buckling: pass}
    ratios: {plate.buckling: 1}
  - name: Plate compression beyond it
    set: {flangePlate.width: 8.16}
    checks: {plate.buckling: fail}
    ratios: {plate.buckling: 1.063}
    tolerance: 0.0001
  - name: Block shear of the beam flange at the limit
    set: {flangePlate.spacing: 2.123}
    checks: {beam.block-shear: pass}
    ratios: {beam.block-shear: 1}
  - name: Block shear of the beam flange beyond it
    set: {flangePlate.spacing: 1.996}
    checks: {beam.block-shear: fail}
    ratios: {beam.block-shear: 1.0622}
    tolerance: 0.0001
  - name: Block shear of the plate at the limit
    set: {flangePlate.thickness: 0.5394}
    checks: {plate.block-shear: pass}
    ratios: {plate.block-shear: 1}
  - name: Block shear of the plate beyond it
    set: {flangePlate.thickness: 0.507}
    checks: {plate.block-shear: fail}
    ratios: {plate.block-shear: 1.0645}
    tolerance: 0.0001
  - name: Too few rows
    set: {flangePlate.rows: 5}
    quantities: {phiRbolts: 454.6}
    tolerance: 0.0001
  - name: A wide plate counts 85% of its area
    set: {flangePlate.width: 15}
    quantities: {phiRrupture: 1118.8}
    tolerance: 0.0001
  - name: Oversize holes take more of the plate
    set: {flangePlate.plateHoles: oversize}
    quantities: {phiRrupture: 592.31, phiRblockPlate: 1597}
    tolerance: 0.0001
  - name: Plates of A36
    set: {flangePlate.steel: A36, flangePlate.thickness: 0.625}
    quantities: {phiRrupture: 228.38, phiRcompression: 182.25, phiRblockPlate: 579.71, phiRbearing: 959.17}
    tolerance: 0.0001
  - name: A plate just stocky enough to yield
    set: {flangePlate.firstRow: 16.3}
    quantities: {phiRcompression: 607.5}
    tolerance: 0.0001
  - name: A plate just slender enough to buckle
    set: {flangePlate.firstRow: 17}
    quantities: {phiRcompression: 579.25}
    tolerance: 0.0001
  - name: A slender plate
    set: {flangePlate.firstRow: 12, flangePlate.thickness: 0.3}
    quantities: {phiRcompression: 67.14}
    tolerance: 0.0001
  - name: A plate that buckles elastically
    set: {flangePlate.firstRow: 18, flangePlate.thickness: 0.25}
    quantities: {phiRcompression: 19.34}
    tolerance: 0.0001
  - name: A plate just short of elastic buckling
    set: {flangePlate.firstRow: 12.3, flangePlate.thickness: 0.25}
    quantities: {phiRcompression: 41.275}
    tolerance: 0.0001
  - name: A plate just past it
    set: {flangePlate.firstRow: 12.83, flangePlate.thickness: 0.25}
    quantities: {phiRcompression: 38.066}
    tolerance: 0.0001
  - name: Widely spaced rows yield in shear
    set: {flangePlate.rows: 4, flangePlate.spacing: 6}
    quantities: {phiRblockBeam: 888.53, phiRblockPlate: 1879.9}
    tolerance: 0.0001
  - name: A narrow gage frees the middle block
    set: {flangePlate.gage: 3.5, flangePlate.rows: 2}
    quantities: {phiRblockBeam: 417.29, phiRblockPlate: 640.58}
    tolerance: 0.0001
  - name: Block shear passes without the end distances where it can
    remove: [flangePlate.setback, flangePlate.endDistance]
    checks: {beam.block-shear: pass, plate.block-shear: pass, bolt.end-distance: missing}
    quantities: {phiRblockBeam: 670.39, phiRblockPlate: 1479.7}
    tolerance: 0.0001
  - name: Where it cannot, it asks for them
    remove: [flangePlate.setback, flangePlate.endDistance]
    set: {flangePlate.rows: 5, flangePlate.thickness: 0.5}
    checks: {beam.block-shear: missing, plate.block-shear: missing}
    needs: {beam.block-shear: [flangePlate.setback], plate.block-shear: [flangePlate.endDistance]}
  - name: The largest bolt for the flange
    set: {bolts.diameter: 0.9123}
    checks: {beam.flange-rupture: pass}
    ratios: {beam.flange-rupture: 1}
  - name: Bolts of 1 in rupture the flange, and their holes are too close
    set: {bolts.diameter: 1}
    checks: {beam.flange-rupture: fail, bolt.row-spacing: fail}
    ratios: {beam.flange-rupture: 1.0961, bolt.row-spacing: 1.0417}
    tolerance: 0.0001
  - name: Rows at the least spacing
    set: {flangePlate.spacing: 2.6875}
    checks: {bolt.row-spacing: pass}
    ratios: {bolt.row-spacing: 1}
  - name: One row has no spacing
    set: {flangePlate.rows: 1}
    checks: {bolt.row-spacing: not-applicable}
    quantities: {Sh: 4.5}
    tolerance: 0.0001
  - name: Holes at the least distance from the flange edge
    set: {flangePlate.gage: 6.74}
    checks: {bolt.edge-distance: pass}
    ratios: {bolt.edge-distance: 1}
  - name: A wider plate does not help the beam flange
    set: {flangePlate: {gage: 6.74, width: 10}}
    checks: {bolt.edge-distance: pass}
    ratios: {bolt.edge-distance: 1}
  - name: Holes nearer than that
    set: {flangePlate.gage: 7}
    checks: {bolt.edge-distance: fail}
  - name: Oversize holes need more of the plate
    set: {flangePlate.width: 7.75, flangePlate.plateHoles: oversize}
    checks: {bolt.edge-distance: fail}
    ratios: {bolt.edge-distance: 1.0556}
    tolerance: 0.0001
  - name: Holes and edge distances for bolts of 5/8 in
    set: {bolts.diameter: 5/8, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 0.875, LeMinPlate: 0.9375, dhb: 0.6875, dhfp: 0.8125}
    tolerance: 0.0001
  - name: Holes and edge distances for bolts of 3/4 in
    set: {bolts.diameter: 3/4, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 1, LeMinPlate: 1.0625, dhb: 0.8125, dhfp: 0.9375}
    tolerance: 0.0001
  - name: Holes and edge distances for bolts of 1 in
    set: {bolts.diameter: 1, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 1.25, LeMinPlate: 1.375, dhb: 1.125, dhfp: 1.25}
    tolerance: 0.0001
  - name: Holes and edge distances for bolts of 1 1/8 in
    set: {bolts.diameter: 1 1/8, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 1.5, LeMinPlate: 1.625, dhb: 1.25, dhfp: 1.4375}
    tolerance: 0.0001
  - name: Holes and edge distances for bolts of 1 1/4 in
    set: {bolts.diameter: 1 1/4, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 1.625, LeMinPlate: 1.75, dhb: 1.375, dhfp: 1.5625}
    tolerance: 0.0001
  - name: Holes and edge distances for bolts of 1 3/8 in
    set: {bolts.diameter: 1 3/8, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 1.7188, LeMinPlate: 1.8438, dhb: 1.5, dhfp: 1.6875}
    tolerance: 0.0001
  - name: Edge distance for M16 bolts
    set: {bolts.diameter: M16}
    quantities: {LeMin: 0.86614}
    tolerance: 0.0001
  - name: Edge distance for M20 bolts
    set: {bolts.diameter: M20}
    quantities: {LeMin: 1.0236}
    tolerance: 0.0001
  - name: Edge distance for M22 bolts
    set: {bolts.diameter: M22}
    quantities: {LeMin: 1.1024}
    tolerance: 0.0001
  - name: Edge distance for M24 bolts
    set: {bolts.diameter: M24}
    quantities: {LeMin: 1.1811}
    tolerance: 0.0001
  - name: Edge distance for M27 bolts
    set: {bolts.diameter: M27}
    quantities: {LeMin: 1.3386}
    tolerance: 0.0001
  - name: A bolt just over 16 mm takes the edge distance of 3/4 in
    set: {bolts.diameter: 16.5 mm}
    quantities: {LeMin: 1}
  - name: A bolt just over 7/8 in takes the edge distance of an M24, and the clearances of 1 in
    set: {bolts.diameter: 0.9, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 1.1811, LeMinPlate: 1.3061, dhb: 1.025, dhfp: 1.15}
    tolerance: 0.0001
  - name: A bolt just over 24 mm takes the edge distance of 1 in
    set: {bolts.diameter: 25 mm}
    quantities: {LeMin: 1.25}
  - name: A bolt just over 1 in takes the edge distance of an M27, and the clearance of 1 1/8 in
    set: {bolts.diameter: 1.02, flangePlate.plateHoles: oversize}
    quantities: {LeMin: 1.3386, dhfp: 1.3325}
    tolerance: 0.0001
  - name: A bolt just over 27 mm takes the margin of 1 1/8 in
    set: {bolts.diameter: 28 mm}
    quantities: {LeMin: 1.4774}
  - name: An M30 needs 38 mm
    set: {bolts.diameter: M30}
    quantities: {LeMin: 1.4961}
  - name: An M36 needs 46 mm
    set: {bolts.diameter: M36}
    quantities: {LeMin: 1.811}
  - name: A bolt just over 1 1/4 in needs a diameter and a quarter
    set: {bolts.diameter: 1.3}
    quantities: {LeMin: 1.625}
  - name: The beam's end at the limit
    set: {flangePlate.setback: 2.28125}
    checks: {bolt.end-distance: pass}
    ratios: {bolt.end-distance: 1}
  - name: The plate's end too near
    set: {flangePlate.endDistance: 2}
    checks: {bolt.end-distance: fail}
    ratios: {bolt.end-distance: 1.1094}
    tolerance: 0.0001
  - name: A first row too near the column for any setback
    remove: [flangePlate.setback]
    set: {flangePlate.firstRow: 2}
    checks: {bolt.end-distance: fail}
    ratios: {bolt.end-distance: 1.1094}
    tolerance: 0.0001
