import { type CheckedSchema, checkSchema, type ProjectTree, schemaFiles } from "@typeloom/model";
import { LRUCache } from "lru-cache";
import { sha256 } from "../platform/secrets.ts";

/** A checked schema takes some fifty times the memory of its text, which is what the size counts. */
const recent = new LRUCache<string, CheckedSchema>({ max: 100, maxSize: 4 * 1024 * 1024 });

/** The jobs that validate, diff, bundle and plan a version all start from this, so they share the work. */
export function checkSchemaOf(tree: ProjectTree): CheckedSchema {
  const files = schemaFiles(tree);
  const content = JSON.stringify(files);
  const key = sha256(content);
  const checked = recent.get(key) ?? checkSchema(files);
  recent.set(key, checked, { size: content.length });
  return checked;
}
