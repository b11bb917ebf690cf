width: 6in
height: 4in
layers:
  - { type: points, data: data.csv, steps: [{ tail: 1000 }], x: sample, y: v }
