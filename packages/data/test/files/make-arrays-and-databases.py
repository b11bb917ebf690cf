"""Writes the NumPy and SQLite test files beside it."""
import os, shutil, sqlite3, tempfile
import numpy as np

os.chdir(os.path.dirname(os.path.abspath(__file__)))
grid = np.array([[1, 2, 3], [4, 5, 6]])
np.save("grid.npy", np.asfortranarray(grid.astype(">f4") / 10))
np.savez("columns.npz", t=[0, 1, 2], v=[1.5, np.nan, -2], site="A")
record = np.dtype([("id", "u1"), ("温度", ">f8"), ("it's", "S3"), ("at", [("x", "<i2")]), ("pos", "<f4", (2,))], align=True)
np.savez_compressed(
    "kinds.npz",
    **{f"{name}{code}": np.array([1, 100], order + code)
       for name, order in [("little_", "<"), ("big_", ">")] for code in "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8".split()},
    rows=grid, fortran=np.asfortranarray(grid), mask=grid > 2, cube=np.zeros((2, 2, 2)), empty=np.zeros(0),
    half=np.array([0.1, -6e-8, 65504, 0.3333, np.nan], "f2"), flags=[True, False], words=np.array(["é😀", "b", ""], ">U3"),
    complex=[1 + 2j, -3j], waves=grid * 1j, long=[2**62 + 1], objects=np.array([{}, 1], object),
    times=np.array(["2024-02-29T13:45:10.5", "NaT"], "M8[ns]"), months=np.array(["1969-11", "2024-03"], "M8[M]"),
    waits=np.array([3, -1], "m8[10ms]"), zeros=np.zeros(200_000),
    records=np.array([(1, 0.5, b"ab", (-3,), (0.1, 2)), (2, 1.5, b"c", (4,), (3, 4))], record),
)

with tempfile.TemporaryDirectory() as folder:
    def connect(name, script):
        connection = sqlite3.connect(f"{folder}/{name}", isolation_level=None)
        connection.executescript("PRAGMA page_size = 512;" + script)
        return connection

    def keep(*names):
        for name in names:
            shutil.copy(f"{folder}/{name}", name)

    connect("runs.sqlite", '''
        CREATE TABLE runs (id INTEGER PRIMARY KEY AUTOINCREMENT, day TEXT, loss REAL, method TEXT);
        INSERT INTO runs VALUES (1, '2024-03-01', 0.5, 'sgd'), (2, '2024-03-02', NULL, '温度');
        CREATE TABLE "odd ""one""" (long, picture, mixed);
        INSERT INTO "odd ""one""" VALUES (9007199254740993, x'0102', 1.5), (2, NULL, 'oops');
        CREATE TABLE empty (a);
        CREATE VIEW doubled AS SELECT id, 2 * loss AS twice FROM runs;
        CREATE VIEW custom AS SELECT mine(id) FROM runs;
        CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n;
        CREATE VIEW huge AS SELECT zeroblob(500000) FROM endless;
    ''').close()
    keep("runs.sqlite")

    # The log has two commits, and then pages of a transaction that is still open.
    spill = """PRAGMA cache_size = 1; BEGIN; UPDATE log SET v = -1;
        WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 400) INSERT INTO log SELECT i, -1 FROM n;"""
    first = "CREATE TABLE log (t, v); INSERT INTO log VALUES (1, 10);"
    writer = connect("live.sqlite", f"""PRAGMA journal_mode = WAL; {first} PRAGMA wal_checkpoint(TRUNCATE);
        INSERT INTO log VALUES (2, 20);
        WITH RECURSIVE n(i) AS (SELECT 3 UNION ALL SELECT i + 1 FROM n LIMIT 98) INSERT INTO log SELECT i, 10 * i FROM n;
        {spill}""")
    keep("live.sqlite", "live.sqlite-wal")
    writer = connect("torn.sqlite", first + spill)
    keep("torn.sqlite", "torn.sqlite-journal")
