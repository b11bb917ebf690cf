# The specs in this folder choose what the code cache holds: keep them to what most figures use.
title: Growth
y: { scale: log, label: Count }
layers:
  - type: line
    x: [1, 2, 3, 4]
    y: [2, 30, 150, 2400]
    label: "observed"
  - { type: function, y: 2^(3 x) / 4 + sin(x), label: model }
