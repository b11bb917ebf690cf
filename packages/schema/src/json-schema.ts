/** The JSON Schema (draft-07) of a spec as it is written. */
export async function jsonSchema(): Promise<object> {
  const { schemaText } = await import("./generated/json-schema.ts");
  return JSON.parse(schemaText);
}
