width: 6in
height: 4in
layers:
  - { type: points, data: data.csv, steps: [{ tail: 1000 }], x: sample, y: v }
  - { type: points, data: samples.csv, steps: [{ head: 1 }], x: mass, y: 0 }
