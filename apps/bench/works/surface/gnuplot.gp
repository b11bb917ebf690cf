set terminal pdfcairo size 6in,4in
set output out . "/figure.pdf"
set samples 100
set isosamples 100
set pm3d depthorder
set xlabel "x"
set ylabel "y"
splot [-3:3] [-3:3] sin(x) * cos(y) with pm3d notitle
