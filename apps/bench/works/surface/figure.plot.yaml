width: 6in
height: 4in
output: { formats: [pdf] }
x: { label: x }
y: { label: y }
layers:
  - { type: surface, x: [-3, 3], y: [-3, 3], z: sin(x) * cos(y), samples: 100 }
