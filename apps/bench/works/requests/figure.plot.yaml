data: data.csv
facet: host
layers:
  - {type: points, x: method, y: load, aggregate: {method: mean, error: ci}}
