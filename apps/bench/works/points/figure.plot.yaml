width: 6in
height: 4in
output: { formats: [png], dpi: 150 }
layers:
  - { type: points, data: data.csv, x: x, y: y, marker: { size: 3 }, opacity: 0.2 }
