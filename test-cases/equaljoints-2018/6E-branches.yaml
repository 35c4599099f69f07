source: Model-computed by calculation/branches.py
base: examples/equaljoints-2018/6E.yaml
tolerance: 0.00005
cases:
  - name: With no brittle row above it, only its two bolts cap the third row
    quantities: {Fbolts3: 1176.48}
