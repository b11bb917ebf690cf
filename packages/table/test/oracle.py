"""Runs the pipelines on standard input with pandas. Each step comes as the Python that does the same."""
import io, json, sys, warnings
import numpy as np
import pandas as pd

warnings.simplefilter("ignore")


def groups(t, by):
    return [part for _, part in t.groupby(t[by].astype(str).agg("|".join, axis=1), sort=False)] if by and len(t) else [t]


def compute(t, by, name, formula):
    return t.assign(**{name: pd.concat([pd.Series(formula(g), index=g.index) for g in groups(t, by)])})


def keep(t, by, choose):
    return pd.concat([choose(g) for g in groups(t, by)]).sort_index()


def summarize(t, by, formulas):
    rows = [{**{key: g[key].iloc[0] for key in by}, **{n: f(g) for n, f in formulas.items()}} for g in groups(t, by)]
    return pd.DataFrame(rows)


def at(g, name, of, which):
    return getattr(g[of], which)() if g[of].isna().all() else g[name][getattr(g[of], which)()]


def end(s, place):
    return s.dropna().iloc[place] if s.notna().any() else np.nan


def join(t, other, by, how):
    """pandas matches missing keys with each other, which SQL and we do not."""
    left, right = t.assign(_l=range(len(t))), other.assign(_r=range(len(other)))
    both = left.merge(right.dropna(subset=by), on=by, how="inner" if how == "inner" else "left")
    if how == "outer":
        both = pd.concat([both, right[~right._r.isin(both._r)]])
    return both.sort_values(["_l", "_r"], kind="stable").drop(columns=["_l", "_r"])


def wider(t, index, names, values):
    wide = t.pivot(index=index, columns=names, values=values)
    return wide.reindex(index=t[index].unique(), columns=t[names].unique()).reset_index()


def correlate(t, names, method):
    return t[names].corr(method).stack(dropna=False).rename_axis(["x", "y"]).reset_index(name="r")


def cell(value):
    return None if pd.isna(value) else value if isinstance(value, str) else float(value)


def result(case):
    t, other = (pd.read_csv(io.StringIO(case[key])) for key in ("table", "other"))
    for code in case["python"]:
        t = eval(code, {**globals(), "t": t, "other": other}).reset_index(drop=True)
    return [[name, [cell(value) for value in t[name]]] for name in t.columns]


print(json.dumps([result(case) for case in json.load(sys.stdin)]))
