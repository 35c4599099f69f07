source: Model-computed by calculation/thresholds.py
base: examples/equaljoints-2018/4ES.yaml
cases:
  - name: A panel ratio just above 1.0
    set: {column.section: HEB340, bolts.diameter: M27, beam.span: 8600,
          endPlate: {thickness: 39, gage: 171, pfo: 65, pfi: 69}}
    messages: {panel.class: panel is strong}
    omits: {panel.class: panel is balanced}
  - name: A panel ratio just above 0.9
    set: {column.section: HEB340, bolts.diameter: M30, beam.span: 11900,
          endPlate: {thickness: 35, gage: 189, pfo: 48, pfi: 51}}
    messages: {panel.class: panel is balanced}
    omits: {panel.class: panel is weak}
  - name: With no class declared, a panel ratio just above 0.9
    set: {column.section: HEB340, bolts.diameter: M30, beam.span: 11900,
          endPlate: {thickness: 35, gage: 189, pfo: 48, pfi: 51}}
    remove: [objective.panel]
    checks: {panel.class: missing}
  - name: The prying ratio of T-stub c1 just above 1
    set: {column.section: HEB340, bolts.diameter: M27, beam.span: 5200,
          endPlate: {thickness: 36, gage: 128, pfo: 53, pfi: 58}}
    quantities: {FT_c1: 515.53}
  - name: The prying ratio of T-stub c12 just above 1
    set: {column.section: HEM450, bolts.diameter: M36, beam.span: 11200,
          endPlate: {thickness: 19, gage: 181, pfo: 86, pfi: 58}, continuityPlates: none}
    quantities: {FT_c12: 2281}
  - name: A panel ratio just below 1.0
    set: {column.section: HEB500, bolts.diameter: M36, beam.span: 9900,
          endPlate: {thickness: 39, gage: 188, pfo: 69, pfi: 88}}
    messages: {panel.class: panel is balanced}
    omits: {panel.class: panel is strong}
  - name: A panel ratio just below 0.9
    set: {column.section: HEB340, bolts.diameter: M36, beam.span: 7000,
          endPlate: {thickness: 21, gage: 173, pfo: 64, pfi: 61}}
    messages: {panel.class: panel is weak}
    omits: {panel.class: panel is balanced}
  - name: With no class declared, a panel ratio just below 0.9
    set: {column.section: HEB340, bolts.diameter: M36, beam.span: 7000,
          endPlate: {thickness: 21, gage: 173, pfo: 64, pfi: 61}}
    remove: [objective.panel]
    checks: {panel.class: fail}
  - name: The prying ratio of T-stub c1 just below 1
    set: {column.section: HEB340, bolts.diameter: M30, beam.span: 8900,
          endPlate: {thickness: 38, gage: 124, pfo: 68, pfi: 61}, continuityPlates: none}
    quantities: {FT_c1: 711.27}
  - name: The prying ratio of T-stub c12 just below 1
    set: {column.section: HEM450, bolts.diameter: M36, beam.span: 11000,
          endPlate: {thickness: 28, gage: 188, pfo: 77, pfi: 83}, continuityPlates: none}
    quantities: {FT_c12: 2305.1}
