set terminal pngcairo size 900,600
set output out . "/figure.png"
set datafile separator ","
set xlabel "x"
set ylabel "y"
plot "data.csv" skip 1 using 1:2 with points pointtype 7 pointsize 0.8 linecolor rgb "#cc0072b2" notitle
