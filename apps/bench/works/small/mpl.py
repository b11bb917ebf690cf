# Draws `count` figures in one process. Figure, without pyplot, is the quickest way.
import sys

import numpy as np
from matplotlib.figure import Figure

out, count = sys.argv[1], int(sys.argv[2])
x = np.linspace(0, 20, 400)
for i in range(count):
    figure = Figure(figsize=(6, 4))
    axes = figure.subplots()
    axes.plot(x, np.sin(x), label="steady")
    axes.plot(x, np.exp(-x / (5 + i / 100)) * np.cos(2 * x), label="damped")
    axes.set(title=f"Two curves {i}", xlabel="Time (s)", ylabel="Amplitude", xlim=(0, 20))
    axes.legend()
    figure.savefig(f"{out}/{i}.svg")
