width: 6in
height: 4in
layers:
  - { type: hexbin, data: data.csv, x: u, y: v }
