title: A driven oscillator
define:
  zeta: {value: 0.2, range: [0.05, 1]}
  gain(w, z): 1 / sqrt((1 - w^2)^2 + (2 z w)^2)
x: {range: [0, 3], label: '$\omega / \omega_0$'}
y: {range: [0, 5], label: Gain}
layers:
  - type: function
    y: gain(x, zeta)
    label: damped
  - type: function
    y: gain(x, 0)
    dash: dashed
    label: undamped
