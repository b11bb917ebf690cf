// Makes each of our modules in the start-up chunk run when one of its names is first used, not when the chunk loads.
//
// A module becomes the body of a function, so V8 neither restores from its code cache nor runs what a figure doesn't
// need. This is sound because the packages do nothing at load but define things, and because esbuild gives no inner
// variable the name of a top-level one. A library is put off only if it is known to keep to that.
import { parse } from "acorn";

const MARK = "__startOfModule";
/** A literal of this many characters is put off on its own, apart from its module. */
const LARGE_TABLE = 400;
const QUIET_LIBRARY = /node_modules\/(yaml|bidi-js|d3-format|delaunator|robust-predicates)\//;

/** Turns the comments in which esbuild names each module into calls, which outlast a second pass. */
export function markModules(chunk) {
  const marked = chunk.replace(/^\/\/ ((?:\.\.\/)*(?:apps|packages|node_modules)\/\S+)$/gm, (_, path) => {
    return `${MARK}(${!path.includes("node_modules/") || QUIET_LIBRARY.test(path)});`;
  });
  return `${marked}\n${MARK}(false);`;
}

/** `code` is one function expression, whose body holds the marked modules. */
export function deferModules(code) {
  const { body } = parse(code, { ecmaVersion: "latest" }).body[0].expression;
  const { eager, units } = divide(body.body);
  const owners = new Map(units.flatMap((unit) => unit.statements.flatMap(declaredBy).map((name) => [name, unit])));
  const slots = new Map();

  function rewrite(statement, unit) {
    const table = unit !== eager && tableIn(statement);
    let [text, done] = ["", statement.start];
    forEachVariable(statement, (node, parent, isWritten) => {
      const { name } = node;
      const owner = owners.get(name);
      if (!owner || owner === unit) return;
      if (isWritten) throw new Error(`\`${name}\` is assigned from another module, so it can't be loaded late.`);
      if (!slots.has(name)) slots.set(name, `$${slots.size.toString(36)}$`);
      const slot = slots.get(name);
      const value = `(${slot}??(${owner.start}(),${slot}))`;
      // A table of other modules' functions would otherwise load them all.
      const isEntry = parent.value === node && !parent.computed && table?.properties?.includes(parent);
      const from = isEntry ? parent.start : node.start;
      text += code.slice(done, from);
      if (isEntry) text += `get ${code.slice(parent.key.start, parent.key.end)}(){return${value}}`;
      else text += parent.shorthand ? `${name}:${value}` : value;
      done = node.end;
    });
    return `${text}${code.slice(done, statement.end)};`;
  }

  const texts = new Map([eager, ...units].map((unit) => [unit, unit.statements.map((one) => rewrite(one, unit))]));
  for (const unit of units) refuseChangingExports(unit, slots);
  const publish = (statement) =>
    declaredBy(statement)
      .map((name) => (slots.has(name) ? `${slots.get(name)}=${name};` : ""))
      .join("");
  const functions = units.map((unit) => {
    const hoisted = unit.statements.filter(isFunction).map(publish);
    const rest = unit.statements.map((one, index) => texts.get(unit)[index] + (isFunction(one) ? "" : publish(one)));
    return `function ${unit.start}(){${unit.start}=__started;${hoisted.join("")}${rest.join("")}}\n`;
  });
  const head = `"use strict";var ${["__started=()=>{}", ...slots.values()]};\n`;
  return `${code.slice(0, body.start)}{${head}${functions.join("")}${texts.get(eager).join("")}\n})`;
}

function divide(statements) {
  const eager = { statements: [] };
  const units = [];
  const newUnit = () => units[units.push({ start: `$load${units.length}`, statements: [] }) - 1];
  let current = eager;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const next = statements[index + 1];
    if (calls(statement, MARK)) current = statement.expression.arguments[0].value ? newUnit() : eager;
    else if (next && calls(next, "__export") && declaredBy(statement)[0] === next.expression.arguments[0].name) {
      newUnit().statements.push(statement, statements[++index]);
    } else if (requiresBuiltIn(statement)) newUnit().statements.push(statement);
    else if (current === eager) eager.statements.push(statement);
    else if (isLargeData(statement)) newUnit().statements.push(statement);
    else current.statements.push(statement);
  }
  if (units.length === 0) throw new Error("esbuild no longer names its modules in comments.");
  return { eager, units: units.filter((unit) => unit.statements.length > 0) };
}

/** Other modules get a copy of a value, so they would miss a change. */
function refuseChangingExports(unit, slots) {
  const own = new Set(unit.statements.flatMap(declaredBy));
  for (const statement of unit.statements) {
    forEachVariable(statement, ({ name }, _parent, isWritten) => {
      if (isWritten && own.has(name) && slots.has(name)) throw new Error(`The export \`${name}\` must be a constant.`);
    });
  }
}

const isFunction = ({ type }) => type === "FunctionDeclaration";
const calls = ({ expression }, name) => expression?.type === "CallExpression" && expression.callee.name === name;

function requiresBuiltIn({ declarations }) {
  const expression = declarations?.length === 1 ? declarations[0].init : undefined;
  return calls({ expression }, "require") && String(expression.arguments[0].value).startsWith("node:");
}

function tableIn({ declarations }) {
  const value = declarations?.length === 1 ? declarations[0].init : undefined;
  return value?.type === "ObjectExpression" || value?.type === "ArrayExpression" ? value : undefined;
}

/** With no variable in it, it can't matter when it is made. */
function isLargeData(statement) {
  const table = tableIn(statement);
  if (!table || table.end - table.start < LARGE_TABLE) return false;
  let variables = 0;
  forEachVariable(table, () => variables++);
  return variables === 0;
}

function declaredBy(statement) {
  if (statement.id) return [statement.id.name];
  return statement.declarations?.flatMap(({ id }) => namesIn(id)) ?? [];
}

function namesIn(pattern) {
  if (pattern.type === "Identifier") return [pattern.name];
  const parts = pattern.properties ?? pattern.elements ?? [pattern.value ?? pattern.left ?? pattern.argument];
  return parts.filter(Boolean).flatMap(namesIn);
}

/** Visits, in the order of the text, each identifier that names a variable. */
function forEachVariable(node, visit, parent, isWritten = false) {
  if (node.type === "Identifier") return visit(node, parent, isWritten);
  if (node.type === "MetaProperty") return;
  const children = [];
  for (const key in node) {
    const isName = key === "label" || ((key === "key" || key === "property") && !node.computed);
    if (isName || typeof node[key] !== "object") continue;
    for (const child of Array.isArray(node[key]) ? node[key] : [node[key]]) if (child?.type) children.push(child);
  }
  for (const child of children.sort((a, b) => a.start - b.start)) {
    const assigns = node.type === "UpdateExpression" || (node.type === "AssignmentExpression" && child === node.left);
    const isTarget = isWritten && /Pattern$|^Property$|^RestElement$/.test(node.type) && child !== node.right;
    forEachVariable(child, visit, node, assigns || isTarget);
  }
}
