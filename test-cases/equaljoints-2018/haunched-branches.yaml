source: Model-computed by calculation/branches.py
base: examples/equaljoints-2018/haunched.yaml
tolerance: 0.00005
cases:
  - name: In sagging the top flange presses on the column
    quantities: {hr1Sag: 727.7, beffcSag: 367.0558}
  - name: A heavy haunch flange holds the plastic neutral axis
    set: {haunch: {flangeThickness: 70, steel: {fy: 355, fu: 490}}}
    quantities: {MbhRd: 1326.862}
  - name: A joint just stiffer than a pin still has its stiffness confirmed
    set: {endPlate.thickness: 3.24}
    checks: {joint.stiffness: manual}
    messages: {joint.stiffness: it may still be taken as rigid}
  - name: A slightly softer one is a pin, with no stiffness to confirm
    set: {endPlate.thickness: 3.2}
    checks: {joint.stiffness: fail}
    omits: {joint.stiffness: it may still be taken as rigid}
