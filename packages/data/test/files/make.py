"""Writes the test files beside it with openpyxl, XlsxWriter and pyarrow, and what those read back as expected.json."""
import datetime as dt, decimal, json, os
import openpyxl, pyarrow as pa, pyarrow.parquet as pq, xlsxwriter

os.chdir(os.path.dirname(os.path.abspath(__file__)))
days = [dt.datetime(1999, 12, 31), dt.datetime(2024, 2, 29, 13, 45, 10), dt.datetime(2024, 3, 1)]
for year in (1900, 1904):
    with xlsxwriter.Workbook(f"book-{year}.xlsx", {"date_1904": year == 1904}) as book:
        date, clock, metres = (book.add_format({"num_format": code}) for code in ("dd/mm/yyyy", "h:mm", '[Red]0.0 "days"'))
        sheet = book.add_worksheet("Runs")
        sheet.write("B1", "Results of the trial")
        sheet.write_row("B3", ["day", "clock", "length", "double", "R&D 😀"])
        for row, day in enumerate(days):
            sheet.write_datetime(3 + row, 1, day, date)
            sheet.write_datetime(3 + row, 2, dt.time(6 * row + 1, 30), clock)
            sheet.write(3 + row, 3, row + 0.1, metres)
            sheet.write_formula(3 + row, 4, f"=2*D{4 + row}", None, 2 * (row + 0.1))
        sheet.write_rich_string("F4", "a ", book.add_format({"bold": True}), "<b>")
        sheet.write("F6", "温度")
        sheet = book.add_worksheet("2024")
        sheet.write_column("A1", ["x", 1, 2, 3, 4])
        sheet.write_column("B1", ["y", 5, None, None, 8])
        sheet.write_formula("B3", "=NA()", None, "#N/A")
        sheet.write_formula("B4", "=1/0", None, "#DIV/0!")

book = openpyxl.Workbook()
for row in (["x", "y"], [1, "=A2*2"]):
    book.active.append(row)
book.save("unsaved.xlsx")

table = pa.table({
    "count": pa.array([1, None, -2**53 + 1], pa.int64()),
    "single": pa.array([0.5, float("nan"), -2.25], pa.float32()),
    "price": pa.array([decimal.Decimal("0.30"), decimal.Decimal("-12.05"), None], pa.decimal128(20, 2)),
    "at": pa.array([days[1].replace(microsecond=250), None, dt.datetime(1969, 1, 1)], pa.timestamp("ns")),
    "day": pa.array([day.date() for day in days]),
    "name": ["é" * 40, None, "b"],
    "place": [{"x": 1.5}, None, {"x": 2.0}],
})
for codec in ("none", "snappy", "gzip", "brotli", "zstd", "lz4"):
    pq.write_table(table, f"{codec}.parquet", compression=codec, row_group_size=2 if codec == "none" else 3,
                   use_deprecated_int96_timestamps=codec == "gzip", data_page_version="2.0" if codec == "zstd" else "1.0",
                   store_schema=False, write_statistics=False)
odd = {"id": pa.array([1, 2**64 - 1], pa.uint64()), "single": pa.array([0.1, 0.3], pa.float32()), "clock": [dt.time(1), None]}
pq.write_table(pa.table(odd), "odd.parquet", store_schema=False, write_statistics=False)


def plain(value):
    epoch = dt.datetime(1970, 1, 1)
    if isinstance(value, dt.time):
        value = dt.datetime.combine(epoch, value)
    if type(value) is dt.date:
        value = dt.datetime.combine(value, dt.time())
    if isinstance(value, dt.datetime):
        return (value - epoch) / dt.timedelta(milliseconds=1)
    return None if value != value else float(value) if isinstance(value, decimal.Decimal) else value


sheet = openpyxl.load_workbook("book-1904.xlsx", data_only=True)["Runs"]
read = {
    "xlsx": {cells[0]: cells[1:] for cells in sheet.iter_cols(min_row=3, min_col=2, values_only=True)},
    "parquet": pq.read_table("none.parquet").flatten().to_pydict(),
}
with open("expected.json", "w") as file:
    json.dump({kind: {name: list(map(plain, cells)) for name, cells in one.items()} for kind, one in read.items()}, file)
