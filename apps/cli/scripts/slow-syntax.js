// Rewrites two pieces of everyday syntax that V8 runs slowly, so that the sources can go on using them.
//
// - `[a, b] = list` goes through an iterator, inside a `try`, which takes many times the bytecode and, until it is
//   optimised, many times as long. It is read by index instead.
// - `{ ...a, b }` clones `a`, and in Node 20 each key added to a clone makes a new hidden class, which also slows all
//   code that reads the object. With `...null` in front, the object is built in the usual way.
import { parse } from "acorn";

/** Anything but an array still goes through its iterator, and gives up no more than the pattern takes. */
const HELPER = `function __items(list,count){return Array.isArray(list)||ArrayBuffer.isView(list)?list:__take(list,count)}
function __take(list,count){const items=[];for(const item of list)if(items.push(item)===count)break;return items}`;

/** `code` is one function expression, with its white space minified. */
export function avoidSlowSyntax(code) {
  const root = parse(code, { ecmaVersion: "latest" }).body[0].expression;
  const edits = [];
  const replace = (start, end, text) => edits.push({ start, end, text });
  const insert = (at, text) => replace(at, at, text);
  const byIndex = ({ elements }) => `{${elements.flatMap((one, index) => (one ? `${index}:${one.name}` : []))}}`;
  const unpack = (pattern, list) => `${byIndex(pattern)}=__items(${list},${pattern.elements.length});`;

  /** Each rule edits the start of a node, and gives the text that must follow it. */
  const rules = {
    ObjectExpression({ properties }) {
      if (properties.length > 1 && properties[0].type === "SpreadElement") insert(properties[0].start, "...null,");
    },
    VariableDeclarator(node, { kind }) {
      const { id, init } = node;
      if (!init || !isPlain(id)) return;
      if (kind !== "var" && isPairedOff(id, init, code)) {
        for (const [index, { name }] of id.elements.entries()) {
          const { start } = init.elements[index];
          replace(index === 0 ? id.start : start, start, ` ${name}=`);
        }
        replace(init.end - 1, init.end, "");
        return;
      }
      replace(id.start, id.end + 1, `${byIndex(id)}=__items(`);
      return `,${id.elements.length})`;
    },
    ForOfStatement({ left, body }) {
      const pattern = left.declarations?.[0].id;
      if (!isPlain(pattern)) return;
      replace(pattern.start, pattern.end, " __item ");
      insert(body.start, `{${left.kind}${unpack(pattern, "__item")}`);
      return "}";
    },
    ArrowFunctionExpression({ params, body }) {
      // A default value may use an earlier parameter.
      if (!params.some(isPlain) || params.some(({ start, end }) => code.slice(start, end).includes("="))) return;
      const lines = params.map((pattern, index) => {
        if (!isPlain(pattern)) return "";
        replace(pattern.start, pattern.end, `__list${index}`);
        return `var${unpack(pattern, `__list${index}`)}`;
      });
      const isBlock = body.type === "BlockStatement";
      insert(code.lastIndexOf("=>", body.start) + 2, `{${lines.join("")}${isBlock ? "" : "return "}`);
      return "}";
    },
  };

  (function visit(node, parent) {
    const ending = rules[node.type]?.(node, parent);
    for (const value of Object.values(node)) {
      for (const child of Array.isArray(value) ? value : [value]) if (child?.type) visit(child, node);
    }
    if (ending) insert(node.end, ending);
  })(root);

  insert(root.end - 1, `;${HELPER}`);
  let [text, done] = ["", 0];
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    text += code.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return text + code.slice(done);
}

function isPlain(pattern) {
  const isName = (element) => !element || element.type === "Identifier";
  return pattern?.type === "ArrayPattern" && pattern.elements.some(Boolean) && pattern.elements.every(isName);
}

/** As in `[a, b] = [x, y]`, with no brackets round the values. */
function isPairedOff({ elements: names }, { type, elements: values, start, end }, code) {
  if (type !== "ArrayExpression" || names.length !== values.length || names.includes(null)) return false;
  if (values.some((value) => !value || value.type === "SpreadElement")) return false;
  const follows = (value, index) => value.start === (index === 0 ? start : values[index - 1].end) + 1;
  return values.every(follows) && values.at(-1).end === end - 1 && code[start - 1] === "=";
}
