// Writes the Arrow files beside it, and `types.parquet`. It needs apache-arrow, nodejs-polars and @duckdb/node-api,
// and the `lz4` program.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import * as arrow from "apache-arrow";
import pl from "nodejs-polars";

const column = (type, values) => arrow.vectorFromArray(values, type);
const counts = (type, values) => arrow.makeVector(arrow.makeData({ type, data: BigInt64Array.from(values) }));
const kinds = new arrow.Table({
  count: column(new arrow.Int64(), [1n, null, -3n]),
  single: column(new arrow.Float32(), [0.1, Number.NaN, -2.25]),
  name: column(new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8()), ["é", null, "b"]),
  flag: column(new arrow.Bool(), [true, false, null]),
  at: counts(new arrow.TimestampNanosecond(), [1709214310000250000n, 0n, -1000000n]),
  day: column(new arrow.DateDay(), [new Date("2024-02-29"), null, new Date("1969-12-31")]),
  clock: counts(new arrow.TimeNanosecond(), [34200000000000n, 0n, 86399500000000n]),
  lap: counts(new arrow.DurationMicrosecond(), [108200000n, -1n, 360000000000n]),
  place: column(new arrow.Struct([new arrow.Field("x", new arrow.Float64(), true)]), [{ x: 1.5 }, null, { x: 2 }]),
  runs: column(new arrow.List(new arrow.Field("item", new arrow.Float32(), true)), [[0.1, 2], [], null]),
});
writeFileSync("kinds.arrow", arrow.tableToIPC(kinds, "file"));
writeFileSync("kinds.arrows", arrow.tableToIPC(kinds.slice(0, 2).concat(kinds.slice(2)), "stream"));
const frame = pl.readIPC(Buffer.from(arrow.tableToIPC(kinds, "file")));
for (const compression of ["lz4", "zstd"]) frame.writeIPC(`${compression}.feather`, { compression });
frame.select("count", "clock", "lap").writeParquet("laps.parquet");

// Arrow's C++ library links the blocks of a frame, as `-BD` does.
const input = "0123456789abc".repeat(12000);
writeFileSync("linked.lz4", execFileSync("lz4", ["-B4", "-BD", "-BX", "--content-size", "-c"], { input }));

const duck = await (await DuckDBInstance.create()).connect();
await duck.run(`COPY (FROM (VALUES
  (1, INTERVAL 1 MONTH, 590.31::DECIMAL(38,18), [590.31::DECIMAL(38,18)], TIMESTAMP '2024-01-01', DATE '-infinity'),
  (2, INTERVAL 2 DAY, -0.07, [], TIMESTAMP 'infinity', DATE '2024-01-02')
) AS rows(id, wait, price, prices, until, since)) TO 'types.parquet'`);
