data: logs/{method}/seed-{seed}.csv
layers:
  - {type: line, x: step, y: loss, by: method, aggregate: mean}
