import sys

import numpy as np
from matplotlib.figure import Figure

t, v = np.loadtxt("data.csv", delimiter=",", skiprows=1, unpack=True)
figure = Figure(figsize=(6, 4))
axes = figure.subplots()
axes.plot(t, v)
axes.set(xlabel="t", ylabel="v")
figure.savefig(f"{sys.argv[1]}/figure.svg")
