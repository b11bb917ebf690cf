# Draws `count` figures in one process.
set terminal svg size 432,288
set xlabel "Time (s)"
set ylabel "Amplitude"
set xrange [0:20]
set samples 400
do for [i = 0:count - 1] {
  set output sprintf("%s/%d.svg", out, i)
  set title sprintf("Two curves %d", i)
  plot sin(x) title "steady", exp(-x / (5 + i / 100.0)) * cos(2 * x) title "damped"
}
