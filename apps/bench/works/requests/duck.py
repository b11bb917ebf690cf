import sys

import duckdb

duckdb.sql(
    "select host, method, avg(load), stddev(load) / sqrt(count(load)) from 'data.csv' group by all"
).write_csv(f"{sys.argv[1]}/means.csv")
