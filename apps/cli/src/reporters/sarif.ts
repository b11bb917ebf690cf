import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic } from "@plotwright/diagnostics";
import { errorCodes, warningCodes } from "@plotwright/diagnostics/internal";
import manifest from "../../package.json" with { type: "json" };
import { jsonText, STDOUT, write } from "../terminal.ts";
import type { Fault, Reporter } from "./reporter.ts";
import { pathInWorkspace, STANDARD_INPUT, workspaceFolder } from "./workspace.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const BASE = "SRCROOT";

/** The results come first and the rules that they cite last, so that none has to be kept. */
export function sarifReporter(): Reporter {
  const workspace = workspaceFolder();
  const head = `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"results":[`;
  const cited: string[] = [];
  const add = (diagnostic: Diagnostic) => {
    const { code, severity, file } = diagnostic;
    const lead = cited.length > 0 ? "," : head;
    if (!cited.includes(code)) cited.push(code);
    const result = {
      ruleId: code,
      ruleIndex: cited.indexOf(code),
      level: severity,
      message: messageOf(diagnostic),
      locations: file === STANDARD_INPUT ? [] : [locationOf(diagnostic, workspace)],
    };
    write(STDOUT, `${lead}\n${jsonText(result)}`);
  };
  return {
    figure: ({ diagnostics }) => diagnostics.forEach(add),
    end(_counts, faults) {
      for (const fault of faults) if ("file" in fault) add(fault);
      const notifications = faults.map((fault) => ({
        level: fault.severity,
        descriptor: { id: fault.code },
        message: messageOf(fault),
      }));
      const rest = {
        tool: { driver: { name: "Plotwright", version: manifest.version, rules: rulesFor(cited) } },
        invocations: [{ executionSuccessful: faults.length === 0, toolExecutionNotifications: notifications }],
        originalUriBaseIds: { [BASE]: { uri: pathToFileURL(join(workspace, sep)).href } },
        columnKind: "unicodeCodePoints",
      };
      write(STDOUT, `${cited.length > 0 ? "" : head}\n],${jsonText(rest).slice(1)}]}\n`);
    },
  };
}

function rulesFor(codes: readonly string[]): object[] {
  const [errors, warnings] = [errorCodes(), warningCodes()];
  return codes.map((id) => {
    const text = asMessage(warnings[id] ?? errors[id] ?? id);
    const defaultConfiguration = { level: id in warnings ? "warning" : "error" };
    return { id, shortDescription: { text }, fullDescription: { text }, help: { text }, defaultConfiguration };
  });
}

function locationOf({ file, line, column, endColumn }: Diagnostic, workspace: string): object {
  const path = pathInWorkspace(workspace, file);
  const artifactLocation = path
    ? { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE }
    : { uri: pathToFileURL(file).href };
  return { physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column, endColumn } } };
}

function messageOf({ message, hint }: Fault): { text: string } {
  return { text: asMessage(`${message} ${hint}`.trim()) };
}

/** Even in plain text, SARIF reads `{0}` as a placeholder (section 3.11.5) and `[a](b)` as a link (3.11.6). */
function asMessage(text: string): string {
  const braced = text.replace(/[{}]/g, "$&$&");
  return braced.includes("](") ? braced.replace(/[\\[\]]/g, "\\$&") : braced;
}
