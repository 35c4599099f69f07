source: Model-computed by calculation/branches.py
base: examples/equaljoints-2018/4ES.yaml
tolerance: 0.00005
cases:
  - name: The lever arm of the beam in compression ends in the middle of its flange
    quantities: {FfbcRd: 1838.983}
