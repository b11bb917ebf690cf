import { COLORS, EXPRESSIONS, LENGTHS, NUMBERS, STRINGS, WORDS } from "./values.js";

const isContainer = (value) => typeof value === "object" && value !== null;

/** Plain assignment would not make a key called `__proto__`. */
const put = (holder, key, value) =>
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });

/** Changes specs in place. Most changes follow the JSON Schema, so as to get past validation. */
export class SpecMutator {
  constructor(schema, random) {
    this.schema = schema;
    this.random = random;
  }

  mutate(spec, other) {
    const { pick, below, chance } = this.random;
    const places = this.places(spec, [this.schema]);
    const described = places.filter(({ rules }) => rules.some((rule) => rule.properties));
    const { value: holder, rules } = pick(chance(0.75) && described.length > 0 ? described : places);
    const keys = Object.keys(holder);
    const key = pick(keys);
    const move = below(20);
    if (move < 10 || key === undefined) {
      const known = rules.flatMap((rule) => Object.entries(rule.properties ?? {})).filter(([name]) => name !== "type");
      const [name, rule] = pick(known) ?? [];
      if (name && !Array.isArray(holder)) put(holder, name, this.draw(rule, spec));
    } else if (move < 13) put(holder, key, this.like(holder[key]));
    else if (move < 15) put(holder, key, this.draw(pick(this.rulesAt(rules, key)) ?? {}, spec));
    else if (move < 17 && Array.isArray(holder)) holder.splice(Number(key), 1);
    else if (move < 17) delete holder[key];
    else if (move < 18 && Array.isArray(holder)) holder.push(structuredClone(holder[key]));
    else if (move < 18) put(holder, pick(WORDS), structuredClone(holder[key]));
    else if (move < 19) put(holder, key, structuredClone(pick(this.places(other, [])).value));
    else if (Array.isArray(spec.layers) && other.layers) spec.layers.push(structuredClone(pick(other.layers)));
  }

  /** Every mapping and list, with the rules that may describe it. */
  places(value, given) {
    if (!isContainer(value)) return [];
    const rules = given.flatMap((rule) => this.forms(rule, value));
    const inner = Object.keys(value).flatMap((key) => this.places(value[key], this.rulesAt(rules, key)));
    return [{ value, rules }, ...inner];
  }

  rulesAt(rules, key) {
    return rules.map((rule) => rule.properties?.[key] ?? rule.items ?? rule.additionalProperties).filter(isContainer);
  }

  /** A rule's alternatives, without those for another `type` than the value's. */
  forms(rule, value) {
    if (!isContainer(rule)) return [];
    const type = (rule.if ?? rule).properties?.type;
    const types = type?.enum ?? (type?.const && [type.const]);
    if (types && value?.type !== undefined && !types.includes(value.type)) return [];
    const named = rule.$ref?.split("/").reduce((at, step) => (step === "#" ? at : at[step]), this.schema);
    const parts = [named, rule.then, rule.else, rule.anyOf, rule.oneOf, rule.allOf].flat().filter(Boolean);
    const own = parts.length === 0 || rule.properties ? [rule] : [];
    return [...own, ...parts.flatMap((part) => this.forms(part, value))];
  }

  draw(given, spec, depth = 0) {
    const { pick, below, chance } = this.random;
    const rule = pick(this.forms(given)) ?? {};
    const type = pick([rule.type].flat());
    if (rule.enum || "const" in rule) return pick(rule.enum ?? [rule.const]);
    if (type === "boolean") return chance(0.5);
    if (type === "null" || depth > 4) return null;
    if (type === "number" || type === "integer") {
      const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity } = rule;
      const fits = (n) => n >= minimum && n <= maximum && n > exclusiveMinimum && (type === "number" || n % 1 === 0);
      return pick([...NUMBERS, minimum, maximum].filter((n) => Number.isFinite(n) && fits(n)));
    }
    if (type === "array") {
      const length = Math.min(rule.maxItems ?? 9, (rule.minItems ?? 0) + below(4));
      return Array.from({ length }, () => this.draw(rule.items ?? {}, spec, depth + 1));
    }
    if (type === "object") {
      const names = Object.keys(rule.properties ?? {});
      const chosen = [
        ...(rule.required ?? []),
        ...Array.from({ length: 1 + below(2) }, () => pick(names) ?? pick(WORDS)),
      ];
      const ruleOf = (name) => (names.includes(name) ? rule.properties[name] : rule.additionalProperties);
      return Object.fromEntries(chosen.map((name) => [name, this.draw(ruleOf(name), spec, depth + 1)]));
    }
    // The spec's own words are likely to name its columns and definitions.
    const own = JSON.stringify(spec).match(/(?<=:")[^"\\]{1,30}(?=")/g) ?? STRINGS;
    return pick(pick([STRINGS, EXPRESSIONS, EXPRESSIONS, LENGTHS, COLORS, own, own]));
  }

  like(value) {
    const { pick, chance } = this.random;
    if (typeof value === "number") return chance(0.3) ? value * pick([-1, 1e-3, 1e3, 1e12]) : pick(NUMBERS);
    if (Array.isArray(value)) return chance(0.3) ? value.toReversed() : value.map((item) => this.like(item));
    return isContainer(value) ? value : pick(pick([STRINGS, EXPRESSIONS]));
  }
}
