import type { SourceFile } from "@typeloom/model";
import { draftMigration } from "../history/draft-migration.ts";
import { schemaOf } from "./push.ts";

/** The migrations folder that leads through these schemas, by name, after the files that it has. */
export function folderOf(schemas: Readonly<Record<string, string>>, earlier: readonly SourceFile[] = []): SourceFile[] {
  const files = [...earlier];
  for (const [name, text] of Object.entries(schemas)) {
    files.push(...(draftMigration(files, schemaOf(text), { name })?.files ?? []));
  }
  return files;
}
