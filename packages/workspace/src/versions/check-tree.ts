import { parseProjectConfig } from "@typeloom/codegen";
import { checkMigrations } from "@typeloom/migrate";
import { CONFIG_PATH, migrationFiles, type ProjectTree, type Schema } from "@typeloom/model";
import { type Diagnostic, hasErrors, indexLines } from "@typeloom/typeql";
import type { Problem } from "../platform/errors.ts";
import { checkSchemaOf } from "./check-schema.ts";

const KEPT = 200;

export interface TreeCheck {
  readonly schema: Schema;
  readonly valid: boolean;
  /** Errors first. */
  readonly problems: readonly Problem[];
}

/** Whether a tree can be deployed and built. Saved queries are not judged here: the diff names those that break. */
export function checkTree(tree: ProjectTree): TreeCheck {
  const { schema, diagnostics } = checkSchemaOf(tree);
  const all = [...diagnostics, ...parseProjectConfig(tree[CONFIG_PATH]).diagnostics];
  const migrations = migrationFiles(tree);
  if (migrations.length > 0 && !hasErrors(diagnostics)) {
    for (const problem of checkMigrations(migrations, schema)) {
      all.push({ ...problem, severity: "error", file: "migrations", span: { start: 0, end: 0 } });
    }
  }
  return { schema, valid: !hasErrors(all), problems: locate(all, tree) };
}

export function locate(diagnostics: readonly Diagnostic[], texts: Readonly<Record<string, string>>): Problem[] {
  const lines = new Map<string, ReturnType<typeof indexLines>>();
  return diagnostics
    .toSorted((a, b) => a.severity.localeCompare(b.severity))
    .slice(0, KEPT)
    .map(({ code, severity, message, span, file = "" }) => {
      const index = lines.get(file) ?? indexLines(texts[file] ?? "");
      lines.set(file, index);
      return { code, severity, message, file, ...index.positionAt(span.start) };
    });
}
