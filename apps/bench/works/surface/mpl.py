import sys

import numpy as np
from matplotlib.figure import Figure

x, y = np.meshgrid(np.linspace(-3, 3, 100), np.linspace(-3, 3, 100))
figure = Figure(figsize=(6, 4))
axes = figure.add_subplot(projection="3d")
# Left alone, it would draw only 50 x 50 of the samples.
surface = axes.plot_surface(x, y, np.sin(x) * np.cos(y), rcount=100, ccount=100, cmap="viridis", linewidth=0)
axes.set(xlabel="x", ylabel="y")
figure.colorbar(surface)
figure.savefig(f"{sys.argv[1]}/figure.pdf")
