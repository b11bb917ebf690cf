width: 6in
height: 4in
layers:
  - { type: line, data: data.csv, x: t, y: v }
