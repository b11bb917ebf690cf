width: 6in
height: 4in
layers:
  - { type: density, data: data.csv, value: v }
