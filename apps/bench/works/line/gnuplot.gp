set terminal svg size 432,288
set output out . "/figure.svg"
set datafile separator ","
set xlabel "t"
set ylabel "v"
plot "data.csv" skip 1 using 1:2 with lines notitle
