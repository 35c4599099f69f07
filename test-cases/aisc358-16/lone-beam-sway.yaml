source: AISC 341-16, E3.6e; figures model-computed
base: examples/aisc358-16/wuf-w.yaml
tolerance: 0.0002
cases:
  - name: A lone beam's panel shear is that of the sway with its larger shear
    quantities: {Vc: 102.025, Vpz: 561.2}
    checks: {panel.shear: pass}
    ratios: {panel.shear: 0.79526}
  - name: A panel that carries that shear can still fail in the other sway
    set: {doublers.thickness: 0.18}
    quantities: {Vpz: 561.2, phiRpz: 562.02}
    checks: {panel.shear: fail}
    ratios: {panel.shear: 1.00174}
    messages: {panel.shear: the sway that gravity opposes}
