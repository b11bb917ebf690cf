import { oneOrMany, optional } from "./combinators.ts";
import { path } from "./values.ts";

export const extendsKeys = {
  extends: optional(
    oneOrMany(
      { ...path(), example: "house.yaml" },
      { expected: "a spec file's path, or a list of them", example: "house.yaml" },
    ),
    "Spec files merged underneath this one, later ones over earlier ones. Mappings merge, other values replace, and `null` unsets an inherited key. Default: none.",
  ),
};
