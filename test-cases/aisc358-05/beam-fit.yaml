source: AISC 358-05, 5.5(1), as the project reads it; ratios model-computed
base: examples/aisc358-05/rbs.yaml
cases:
  - name: A flange of 14 in overhangs one of 13.2 in
    set: {beam.section: W27x146, column.section: W12x305}
    checks: {beam.fit: fail, weld.flange: pass}
    ratios: {beam.fit: 1.0606}
  - name: Flanges of one width fit
    set: {beam.section: W27x146, column.section: W27x146}
    checks: {beam.fit: pass}
    ratios: {beam.fit: 1}
