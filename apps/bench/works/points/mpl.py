import sys

import numpy as np
from matplotlib.figure import Figure

x, y = np.loadtxt("data.csv", delimiter=",", skiprows=1, unpack=True)
figure = Figure(figsize=(6, 4))
axes = figure.subplots()
# For marks that are all alike, `plot` is quicker than `scatter`.
axes.plot(x, y, "o", markersize=3, markeredgewidth=0, alpha=0.2)
axes.set(xlabel="x", ylabel="y")
figure.savefig(f"{sys.argv[1]}/figure.png", dpi=150)
