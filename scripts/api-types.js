// Lists what entry modules export, with the type of each value and of each field that a caller can reach.
import { join } from "node:path";
import { API, ElementFlags, SymbolFlags, TypeFlags } from "typescript/sync";

/** These follow the JSON Schema, and run to thousands of fields. The specs that the tests build hold them still. */
const OPAQUE = ["Spec", "ConfigSpec"];

const isOurs = (symbol) => symbol.declarations.some(({ path }) => !/node_modules|^bundled:|\/lib\.[\w.]+$/.test(path));
const isInterface = (symbol) => symbol && symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class);

/** Each of `entries` is the `name` by which it is imported and its source `file`. */
export function typeFacts(root, entries) {
  const api = new API({ cwd: root });
  try {
    const [{ checker }] = api.createSnapshot({ openProjects: [join(root, "tsconfig.json")] }).getProjects();
    return factsOf(checker, entries);
  } finally {
    api.close();
  }
}

function factsOf(checker, entries) {
  const facts = [];
  const listed = new Set();
  const exports = entries.flatMap(({ name: entry, file }) =>
    checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)).map((alias) => {
      const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const type = symbol.flags & SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
      if (type) listed.add(type.id);
      return { entry, name: alias.name, symbol, type };
    }),
  );
  for (const { entry, name, symbol, type } of exports) {
    const { describe, spellOut } = writerFor(entry, checker, facts, listed);
    if (type) facts.push(`${entry} type ${name}${OPAQUE.includes(name) ? "" : `: ${spellOut(type, name)}`}`);
    if (symbol.flags & SymbolFlags.Value) {
      const value = checker.getTypeOfSymbol(symbol);
      facts.push(`${entry} value ${name}: ${(type ? spellOut : describe)(value, name)}`);
    }
  }
  return facts;
}

/** An object is written as `{}`, and each of its fields is a fact of its own, so that adding one changes no other. */
function writerFor(entry, checker, facts, listed) {
  /** By name, if it has one. A named type that no entry exports is listed where it is first met. */
  function describe(type, path) {
    const alias = type.getAliasSymbol();
    const own = alias && isOurs(alias) && type.getAliasTypeArguments().length === 0 ? alias : undefined;
    const symbol = own ?? (isInterface(type.getSymbol()) && !type.isTupleType() ? type.getSymbol() : undefined);
    if (!symbol) return spellOut(type, path);
    if (isOurs(symbol) && !listed.has(type.id) && !OPAQUE.includes(symbol.name)) {
      listed.add(type.id);
      facts.push(`${entry} unexported ${symbol.name}: ${spellOut(type, symbol.name)}`);
    }
    // A typed array's buffer and `any` are defaults, which change with TypeScript.
    const takesArguments = !own && type.isTypeReference() && !/\dArray$/.test(symbol.name);
    const parts = takesArguments ? checker.getTypeArguments(type) : [];
    const given = parts.filter((part) => !part.isTypeParameter() && !(part.flags & TypeFlags.Any));
    return symbol.name + (given.length > 0 ? `<${given.map((part) => describe(part, path)).join(", ")}>` : "");
  }

  function spellOut(type, path, isOptional = false) {
    if (type.isUnionType()) {
      const written = type.getOrigin()?.isUnionType() ? type.getOrigin() : type;
      const choices = written.getTypes().filter(({ flags }) => !(isOptional && flags & TypeFlags.Undefined));
      const texts = choices.map((choice) => describe(choice, path + tagOf(choice, choices)));
      const isBoolean = (text) => /^(true|false)$/.test(text) && texts.includes("true") && texts.includes("false");
      return [...new Set(texts.map((text) => (isBoolean(text) ? "boolean" : text)))].sort().join(" | ");
    }
    if (type.isTupleType()) {
      const flags = type.getTarget().elementFlags;
      const mark = (at) => (flags[at] & ElementFlags.Required ? "" : flags[at] & ElementFlags.Optional ? "?" : "...");
      return `[${flags.map((_, at) => describe(checker.getTypeArguments(type)[at], path) + mark(at)).join(", ")}]`;
    }
    if (checker.isArrayType(type))
      return `${type.getSymbol().name}<${describe(checker.getTypeArguments(type)[0], path)}>`;
    if (!type.isObjectType() && !type.isIntersectionType()) return checker.typeToString(type);

    for (const field of type.getProperties().filter(isPromised)) {
      const name = `${path}.${field.name}`;
      const optional = Boolean(field.flags & SymbolFlags.Optional);
      facts.push(`${entry} member ${name}${optional ? "?" : ""}: ${describeSlot(field, name, optional)}`);
    }
    for (const { keyType, valueType } of type.getIndexInfos()) {
      const name = `${path}[${checker.typeToString(keyType)}]`;
      facts.push(`${entry} member ${name}: ${describe(valueType, name)}`);
    }
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    return signatures.map((signature) => describeCall(signature, path)).join(" & ") || "{}";
  }

  function describeSlot(symbol, path, isOptional) {
    const type = checker.getTypeOfSymbol(symbol);
    return isOptional && type.isUnionType() && !type.getAliasSymbol()
      ? spellOut(type, path, true)
      : describe(type, path);
  }

  /** Parameters go by position, since a caller never sees their names. */
  function describeCall(signature, path) {
    const parameters = signature.getParameters().map((parameter, at) => {
      const optional = checker.isOptionalParameter(parameter.valueDeclaration.resolve());
      const rest = signature.hasRestParameter && at === signature.parameters.length - 1;
      return (rest ? "..." : "") + describeSlot(parameter, `${path}(${at})`, optional) + (optional ? "?" : "");
    });
    const result = describe(signature.getReturnType(), `${path}()`);
    return `${signature.isConstruct ? "new " : ""}(${parameters.join(", ")}) => ${result}`;
  }

  /** Tells apart the unnamed objects of a union by their first field of one fixed value, such as `kind`. */
  function tagOf(choice, choices) {
    if (choices.filter((one) => one.isObjectType()).length < 2 || !choice.isObjectType()) return "";
    const types = choice.getProperties().map((field) => checker.getTypeOfSymbol(field));
    const tag = types.find((type) => type.isStringLiteralType());
    return tag ? `<${tag.value}>` : "";
  }

  function isPromised(field) {
    if (/^(__)?#|^prototype$/.test(field.name) || (field.declarations.length > 0 && !isOurs(field))) return false;
    return !field.getJsDocTags(checker).some(({ name }) => name === "internal");
  }

  return { describe, spellOut };
}
