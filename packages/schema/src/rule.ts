export type JsonType = "string" | "number" | "integer" | "boolean" | "null" | "array" | "object";

/** Our additions to JSON Schema. They steer normalising and explaining, and are left out of the published schema. */
export interface Annotations {
  /** What is wanted, to follow "must be": `a colour`. Without it, a phrase is made from the other keywords. */
  readonly expected?: string;
  /** A right value as it would be typed, for hints. */
  readonly example?: string;
  /** What a mapping is called in messages: `an axis`. */
  readonly noun?: string;
  /** The entry of `READERS` that converts the value. */
  readonly read?: "text" | "path" | "expression" | "length" | "size" | "color" | "cell" | "delimiter";
  /** The value is shorthand for a mapping with this one key. */
  readonly wrapInKey?: string;
  /** The value is shorthand for a list of one. */
  readonly wrapInList?: boolean;
  /** The value is shorthand for `{}`. */
  readonly meansDefaults?: boolean;
  /** The mapping that has this key can't stand if the key is misspelt or has any fault inside. */
  readonly essential?: boolean;
  /** A faulty item leaves `undefined` in this list, instead of spoiling it. */
  readonly keepsGaps?: boolean;
  /** Just one of these keys must be given. */
  readonly exactlyOne?: readonly string[];
  /** One or more of these keys must be given. */
  readonly atLeastOne?: readonly string[];
  /** A mapping with one of these keys is not this form. */
  readonly reservedKeys?: readonly string[];
  /** A mapping with this key is this form. Of several such keys, the first counts. */
  readonly leadKey?: string;
  /** The forms of a layer, by its `type`. */
  readonly variants?: Readonly<Record<string, Rule>>;
}

/** The part of JSON Schema that is known at run time. */
export interface Rule extends Annotations {
  readonly $ref?: string;
  readonly type?: JsonType | readonly JsonType[];
  readonly enum?: readonly (string | number | boolean)[];
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly items?: Rule;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, Rule>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Rule | false;
  readonly anyOf?: readonly Rule[];
}
