source: Model-computed by calculation/thresholds.py
base: examples/equaljoints-2018/6ES.yaml
cases:
  - name: The prying ratio of T-stub c13 just above 1
    set: {column.section: HEB500, bolts.diameter: M36, beam.span: 10900,
          endPlate: {thickness: 23, gage: 131, pfo: 89, pfi: 89, pb: 111}, continuityPlates: none}
    quantities: {FT_c13: 2110.5}
  - name: The prying ratio of T-stub c13 just below 1
    set: {column.section: HEB340, bolts.diameter: M27, beam.span: 8700,
          endPlate: {thickness: 30, gage: 120, pfo: 62, pfi: 68, pb: 119}, continuityPlates: none}
    quantities: {FT_c13: 1670.8}
