import { jsonText, STDOUT, write } from "../terminal.ts";
import { type Fault, type Reporter, statusOf } from "./reporter.ts";

/** The fields are a promise (docs/reporters.md), so each is named here and none is passed through. */
export function jsonReporter(): Reporter {
  const head = '{"version":1,"figures":[';
  let begun = false;
  const removed: string[] = [];
  return {
    figure(result) {
      const figure = {
        spec: result.spec,
        each: result.each,
        status: statusOf(result),
        outputs: result.outputs.map(({ path, format, size, state }) => ({ path, format, size, state })),
        diagnostics: result.diagnostics.map(entryOf),
      };
      write(STDOUT, `${begun ? "," : head}\n${jsonText(figure)}`);
      begun = true;
    },
    pruned(path, fate) {
      if (fate === "removed") removed.push(path);
    },
    end(counts, faults) {
      const pruned = removed.length > 0 ? `"removed":${jsonText(removed)},` : "";
      const rest = `${pruned}"diagnostics":${jsonText(faults.map(entryOf))},"summary":${jsonText(counts)}`;
      write(STDOUT, `${begun ? "" : head}\n],${rest}}\n`);
    },
  };
}

function entryOf(fault: Fault): object {
  const { severity, code, message, hint } = fault;
  if (!("file" in fault)) return { severity, code, message, hint };
  const { file, line, column, endColumn } = fault;
  return { severity, code, message, hint, file, line, column, endColumn };
}
