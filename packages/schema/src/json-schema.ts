/** The JSON Schema (draft-07) of a spec, or of `plotwright.config.yaml`, as it is written. */
export async function jsonSchema(of: "spec" | "config" = "spec"): Promise<object> {
  const { schemaText } = await (of === "config"
    ? import("./generated/config-schema.ts")
    : import("./generated/json-schema.ts"));
  return JSON.parse(schemaText);
}
