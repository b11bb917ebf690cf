import sys

import pandas

table = pandas.read_csv("data.csv")
table.groupby(["host", "method"])["load"].agg(["mean", "sem"]).to_csv(f"{sys.argv[1]}/means.csv")
