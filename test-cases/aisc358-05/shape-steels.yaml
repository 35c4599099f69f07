source: AISC 341-05, Table I-6-1; figures model-computed
base: examples/aisc358-05/rbs.yaml
set: {beam.section: {d: 24, bf: 9, tw: 1/2, tf: 3/4}}
remove: [beam.section]
cases:
  - name: A992 is made only as shapes, so a section given by its dimensions has their Ry
    quantities: {Ryb: 1.1, Mpe: 12112}
  - name: A36 is taken as plate
    set: {beam.steel: A36}
    quantities: {Ryb: 1.3}
