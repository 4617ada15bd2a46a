import { isValueType } from "@typeloom/typeql";
import type { Catalog } from "../../schema/catalog.ts";
import type { StructDeclaration } from "../../schema/declarations.ts";
import type { Site } from "../../schema/site.ts";
import type { Problem } from "../problem.ts";
import { unknownValueType } from "./value-types-exist.ts";

/** Each field holds a value type or a struct. TypeDB lets a struct contain itself. */
export function fieldTypesExist(
  struct: StructDeclaration,
  catalog: Catalog,
  report: (site: Site, problem: Problem) => void,
): void {
  for (const { name, valueType } of struct.fields.values()) {
    if (isValueType(valueType) || catalog.structs.has(valueType)) continue;
    report({ kind: "struct", label: struct.name, field: name }, unknownValueType(valueType));
  }
}
