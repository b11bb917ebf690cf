width: 6in
height: 4in
data: data.csv
layers:
  - type: points
    steps:
      - { compute: { z: (v - mean(v)) / std(v), smooth: "ema(v, 0.1)" }, by: sensor }
      - { tail: 1000 }
    x: z
    y: smooth
