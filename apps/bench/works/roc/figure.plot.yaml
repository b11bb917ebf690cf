width: 6in
height: 4in
layers:
  - { type: roc, data: data.csv, score: v, truth: sick }
