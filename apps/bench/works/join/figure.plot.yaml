width: 6in
height: 4in
data: { readings: data.csv, samples: samples.csv }
layers:
  - type: points
    data: readings
    steps:
      - { join: samples, by: sample }
      - { tail: 1000 }
    x: mass
    y: v
