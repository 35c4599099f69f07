source: Model-computed by calculation/thresholds.py
base: examples/equaljoints-2018/4E.yaml
cases:
  - name: A strength ratio just above 1.0
    set: {column.section: HEM500, bolts.diameter: M30, beam.span: 10400,
          endPlate: {thickness: 33, gage: 183, pfo: 65, pfi: 87}, continuityPlates: none}
    messages: {joint.class: reaches equal}
    omits: {joint.class: reaches partial}
  - name: A strength ratio just above 0.6
    set: {column.section: HEB340, bolts.diameter: M30, beam.span: 5100,
          endPlate: {thickness: 15, gage: 115, pfo: 63, pfi: 45}}
    messages: {joint.class: reaches partial}
    omits: {joint.class: reaches no class}
  - name: A stiffness ratio just above 8
    set: {column.section: HEB500, bolts.diameter: M27, beam.span: 6100,
          endPlate: {thickness: 27, gage: 200, pfo: 48, pfi: 58}, continuityPlates: none}
    messages: {joint.stiffness: is rigid in a braced}
    omits: {joint.stiffness: semi-rigid in braced}
  - name: Eta just above 0.95
    set: {column.section: HEB340, bolts.diameter: M27, beam.span: 5200,
          endPlate: {thickness: 36, gage: 128, pfo: 53, pfi: 58}}
    checks: {joint.ductility: fail}
  - name: A column web slenderness just above 0.72
    set: {column.section: HEM500, bolts.diameter: M30, beam.span: 10500,
          endPlate: {thickness: 18, gage: 154, pfo: 51, pfi: 58}, continuityPlates: none}
    quantities: {FcRd: 2425.2, rhoWc: 0.99404}
  - name: A strength ratio just below 1.0
    set: {column.section: HEB500, bolts.diameter: M36, beam.span: 10600,
          endPlate: {thickness: 36, gage: 196, pfo: 68, pfi: 50}, continuityPlates: none}
    messages: {joint.class: reaches partial}
    omits: {joint.class: reaches equal}
  - name: A strength ratio just below 0.6
    set: {column.section: HEM450, bolts.diameter: M27, beam.span: 7500,
          endPlate: {thickness: 20, gage: 191, pfo: 83, pfi: 77}}
    messages: {joint.class: reaches no class}
    omits: {joint.class: reaches partial}
  - name: A stiffness ratio just below 8
    set: {column.section: HEM500, bolts.diameter: M27, beam.span: 6700,
          endPlate: {thickness: 16, gage: 142, pfo: 88, pfi: 59}, continuityPlates: none}
    messages: {joint.stiffness: semi-rigid in braced}
    omits: {joint.stiffness: is rigid in a braced}
  - name: Eta just below 0.95
    set: {column.section: HEB500, bolts.diameter: M36, beam.span: 7700,
          endPlate: {thickness: 37, gage: 127, pfo: 66, pfi: 72}, continuityPlates: none}
    checks: {joint.ductility: pass}
  - name: A column web slenderness just below 0.72
    set: {column.section: HEM450, bolts.diameter: M27, beam.span: 5000,
          endPlate: {thickness: 27, gage: 113, pfo: 69, pfi: 72}, continuityPlates: none}
    quantities: {FcRd: 2428.1, rhoWc: 1}
