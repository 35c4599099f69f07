source: AISC 358-05, 6.4(7), as the project reads it; limits model-computed
base: examples/aisc358-05/4E.yaml
cases:
  - name: A brace half a depth of 26 in past the protected zone of 22 1/2 in is near the hinge
    set: {beam.hingeBrace: 35.5}
    checks: {beam.hinge-brace: pass}
  - name: One farther out is left to the reviewer
    set: {beam.hingeBrace: 35.6}
    checks: {beam.hinge-brace: manual}
