width: 6in
height: 4in
layers:
  - { type: smooth, data: data.csv, x: u, y: v, confidence: 0.95 }
