// MathJax's TeX input alone, giving plain trees. None of its output, document or loader code is reached.
import { MmlFactory } from "@mathjax/src/mjs/core/MmlTree/MmlFactory.js";
import { TeX } from "@mathjax/src/mjs/input/tex.js";
import "@mathjax/src/mjs/input/tex/ams/AmsConfiguration.js";
import BaseMethods from "@mathjax/src/mjs/input/tex/base/BaseMethods.js";
import "@mathjax/src/mjs/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/mjs/input/tex/braket/BraketConfiguration.js";
import { Configuration } from "@mathjax/src/mjs/input/tex/Configuration.js";
import "@mathjax/src/mjs/input/tex/cancel/CancelConfiguration.js";
import "@mathjax/src/mjs/input/tex/color/ColorConfiguration.js";
import "@mathjax/src/mjs/input/tex/mhchem/MhchemConfiguration.js";
import "@mathjax/src/mjs/input/tex/newcommand/NewcommandConfiguration.js";
import TexError from "@mathjax/src/mjs/input/tex/TexError.js";
import TexParser from "@mathjax/src/mjs/input/tex/TexParser.js";
import { CommandMap } from "@mathjax/src/mjs/input/tex/TokenMap.js";
import "@mathjax/src/mjs/input/tex/textmacros/TextMacrosConfiguration.js";
import "@mathjax/src/mjs/input/tex/upgreek/UpgreekConfiguration.js";

const PACKAGES = "base ams boldsymbol braket cancel color mhchem newcommand textmacros upgreek labels".split(" ");
const ATTRIBUTES = `mathvariant mathcolor mathbackground mathsize stretchy minsize largeop movablelimits accent width
  height depth lspace voffset linethickness linebreak notation columnalign columnspacing rowspacing columnlines rowlines
  frame data-frame-styles`.split(/\s+/);
const EXPLICIT_ONLY = ["mathcolor", "mathbackground", "mathsize", "minsize"];
const DEFINING = /\\(?:[a-z]?def|let|(?:re)?new|Declare)/;
const MAX_STEPS = 20000;
const MAX_NESTING = 40;

/** `macros` maps a name to its TeX, or its TeX and number of arguments. `refused` names commands and environments. */
export function createParser(macros, refused) {
  const definitions = Object.entries(macros).map(([name, body]) => [name, [BaseMethods.Macro, body].flat()]);
  new CommandMap("labels", Object.fromEntries(definitions));
  Configuration.create("labels", { handler: { macro: ["labels"] }, priority: 1 });
  // So that `\degree` and its like also work in `\text`.
  const signs = Object.keys(macros).filter((name) => typeof macros[name] === "string");
  new CommandMap("text-labels", Object.fromEntries(signs.map((name) => [name, [BaseMethods.Macro, `$\\${name}$`]])));
  Configuration.create("text-labels", { parser: "text", handler: { macro: ["text-labels"] }, priority: 1 });
  const factory = new MmlFactory();
  let spare;

  function start() {
    const jax = new TeX({
      packages: PACKAGES,
      textmacros: { packages: ["text-base", "text-labels"] },
      formatError(_jax, error) {
        throw error;
      },
    });
    jax.setMmlFactory(factory);
    return jax;
  }

  return (tex) => {
    const jax = spare ?? start();
    spare = undefined;
    const open = [];
    const restore = watch(open, refused);
    try {
      const tree = plain(jax.compile({ math: tex, display: false, inputData: {} }, null));
      // A parser that has failed, or may have learnt a definition, serves no other formula.
      if (!DEFINING.test(tex)) spare = jax;
      return { tree };
    } catch (error) {
      const names = (kind) =>
        [...jax.parseOptions.handlers.get(kind)._configuration].flatMap(({ item }) => [...(item.map?.keys() ?? [])]);
      return {
        id: error instanceof TexError ? (error.id ?? "") : "Unreadable",
        message: error.message ?? "",
        // Expansion rewrites only what has been read, so the unread length gives the place.
        trail: open.map(({ parser, source }) => ({ source, unread: parser.string.length - parser.i })),
        macros: names("macro"),
        environments: names("environment"),
      };
    } finally {
      restore();
    }
  };
}

/** MathJax parses each argument afresh, with a fresh allowance and no position. This keeps both for the whole. */
function watch(open, refused) {
  const { Parse, parse } = TexParser.prototype;
  let steps = 0;
  TexParser.prototype.Parse = function () {
    if (open.push({ parser: this, source: this.string }) > MAX_NESTING) throw new TexError("MaxSteps", "");
    Parse.call(this);
    open.pop();
  };
  TexParser.prototype.parse = function (kind, input) {
    if (++steps > MAX_STEPS) throw new TexError("MaxSteps", "");
    if (kind !== "character" && refused.includes(input[1])) throw new TexError("Refused", input[1]);
    return parse.call(this, kind, input);
  };
  return () => Object.assign(TexParser.prototype, { Parse, parse });
}

function plain(node) {
  const attributes = {};
  for (const name of ATTRIBUTES) {
    const takesDefault = (node.isToken || node.kind === "mtable") && !EXPLICIT_ONLY.includes(name);
    const value = takesDefault ? node.attributes.get(name) : node.attributes.getExplicit(name);
    if (value !== undefined && value !== "") attributes[name] = String(value);
  }
  return {
    kind: node.kind === "inferredMrow" ? "mrow" : node.kind,
    text: node.isToken ? node.getText() : "",
    children: node.isToken ? [] : node.childNodes.filter(Boolean).map(plain),
    attributes,
    atom: node.getProperty("texClass") ?? node.texClass ?? 0,
    level: Number(node.attributes.get("scriptlevel")) || 0,
    display: node.attributes.get("displaystyle") === true,
    cramped: Boolean(node.getProperty("texprimestyle")),
    fenced: node.getProperty("open") !== undefined || node.getProperty("close") !== undefined,
  };
}
