source: Model-computed by calculation/thresholds.py
base: examples/equaljoints-2018/6E.yaml
cases:
  - name: A first row's force in bolts just above 1.9
    set: {column.section: HEB400, bolts.diameter: M27, beam.span: 11500,
          endPlate: {thickness: 38, gage: 150, pfo: 64, pfi: 51, pb: 165}, continuityPlates: none}
    quantities: {Fbolts2: 509.19, Fbolts3: 347.78}
  - name: A second row's force in bolts just above 1.9
    set: {column.section: HEB400, bolts.diameter: M27, beam.span: 10200,
          endPlate: {thickness: 24, gage: 153, pfo: 81, pfi: 66, pb: 177}}
    quantities: {Ftr3: 418.92}
  - name: A first row's force in bolts just below 1.9
    set: {column.section: HEB400, bolts.diameter: M27, beam.span: 5400,
          endPlate: {thickness: 39, gage: 121, pfo: 80, pfi: 61, pb: 108}, continuityPlates: none}
    quantities: {Fbolts2: 660.96, Fbolts3: 660.96}
  - name: A second row's force in bolts just below 1.9
    set: {column.section: HEM500, bolts.diameter: M30, beam.span: 10600,
          endPlate: {thickness: 26, gage: 155, pfo: 59, pfi: 77, pb: 143}, continuityPlates: none}
    quantities: {Ftr3: 556.49}
