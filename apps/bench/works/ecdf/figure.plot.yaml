width: 6in
height: 4in
layers:
  - { type: ecdf, data: data.csv, value: v }
