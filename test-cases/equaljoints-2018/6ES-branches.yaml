source: Model-computed by calculation/branches.py
base: examples/equaljoints-2018/6ES.yaml
tolerance: 0.00005
cases:
  - name: A column that runs well past the top row leaves its group whole
    set: {column: {storyAbove: none, extension: 500}}
    quantities: {lcp_c12: 416.5553, lnc_c12: 299.8032}
