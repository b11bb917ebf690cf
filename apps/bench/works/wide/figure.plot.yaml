layers:
  - {type: line, data: data.csv, x: c0, y: c19999}
