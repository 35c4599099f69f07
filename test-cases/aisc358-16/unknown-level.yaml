source: AISC 360-16, J10.1; figures model-computed
base: examples/aisc358-16/rbs.yaml
set: {beam.section: W24x76, column.section: W14x211, continuityPlates: none, column.extension: 1}
cases:
  - name: At a roof, flange bending is halved to 342 kip and plates are required
    set: {column.storyAbove: none}
    checks: {continuity.required: fail}
  - name: An extension with no word on the story above is not taken for a floor
    remove: [column.storyAbove]
    checks: {continuity.required: missing, joint.strong-column: missing, rbs.cut: pass}
    needs: {continuity.required: [column.storyAbove]}
