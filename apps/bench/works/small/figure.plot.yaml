width: 6in
height: 4in
title: Two curves
x: { range: [0, 20], label: Time (s) }
y: { label: Amplitude }
layers:
  - { type: function, y: sin(x), label: steady }
  - { type: function, y: exp(-x/5) * cos(2 x), label: damped }
