width: 6in
height: 4in
data: data.csv
layers:
  - type: points
    steps:
      - { summarize: { n: count(), average: mean(v), middle: median(v), spread: std(v) }, by: sensor }
    x: average
    y: spread
