source: Model-computed by calculation/branches.py
base: examples/equaljoints-2018/4ES.yaml
tolerance: 0.00005
cases:
  - name: The lever arm of the beam in compression ends in the middle of its flange
    quantities: {FfbcRd: 1838.983}
  - name: With a narrow gage alpha is at its cap of 8, and the pattern beside the flange is the shortest
    set: {endPlate.gage: 70}
    quantities: {lnc_p1: 133.6456}
