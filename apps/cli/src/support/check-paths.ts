import { resolve } from "node:path";
import { checkQuery, checkSchema } from "@typeloom/model";
import { type Diagnostic, hasErrors, isTypeQL2, parse } from "@typeloom/typeql";
import { type Project, readProject, sourcesIn } from "./read-project.ts";
import type { Source } from "./read-source.ts";
import type { Terminal } from "./terminal.ts";

export interface Checked {
  readonly files: readonly Source[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Each project folder is checked alone. All the other paths together make one schema and its queries. */
export async function checkPaths(paths: readonly string[], terminal: Terminal): Promise<Checked> {
  const projects: Project[] = [];
  for (const path of paths) projects.push(await readProject(path, terminal));
  const groups = [
    ...projects.filter(({ root }) => root !== undefined).map((project) => [project]),
    projects.filter(({ root }) => root === undefined),
  ];
  const results = groups.filter((group) => group.length > 0).map(checkGroup);
  return {
    files: results.flatMap(({ files }) => files),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}

function checkGroup(projects: readonly Project[]): Checked {
  const gather = (...folders: Parameters<typeof sourcesIn>[1][]) => {
    const sources = folders.flatMap((folder) => projects.flatMap((project) => sourcesIn(project, folder)));
    return [...new Map(sources.map((source) => [resolve(source.path), source])).values()];
  };
  const [schemaFiles, queries, migrations] = [gather("schema"), gather("queries", "data"), gather("migrations")];
  const files = [...schemaFiles, ...queries, ...migrations];
  const unreadable = files.flatMap((file) => file.diagnostics);
  if (unreadable.length > 0) return { files, diagnostics: unreadable };
  if (queries.length === 0 && schemaFiles.every(isBlank))
    return { files, diagnostics: [noSchema(projects, schemaFiles)] };

  const { schema, diagnostics } = checkSchema(schemaFiles);
  const oldFiles = hasErrors(diagnostics) ? schemaFiles.filter(({ text }) => isTypeQL2(text)) : [];
  if (oldFiles.length > 0) return { files, diagnostics: oldFiles.map((file) => needsUpgrade(file, diagnostics)) };

  // Against a faulty schema, a query's type errors would mostly repeat the schema's.
  const checkText = (text: string) => (hasErrors(diagnostics) ? parse(text) : checkQuery(schema, text)).diagnostics;
  const inFile = (file: string, found: readonly Diagnostic[]) => found.map((diagnostic) => ({ ...diagnostic, file }));
  return {
    files,
    diagnostics: [
      ...diagnostics,
      ...queries.filter((file) => !isBlank(file)).flatMap(({ path, text }) => inFile(path, checkText(text))),
      ...migrations.flatMap(({ path, text }) => inFile(path, parse(text).diagnostics)),
    ],
  };
}

function isBlank({ text }: Source): boolean {
  return !/^[ \t]*[^#\s]/m.test(text);
}

function noSchema(projects: readonly Project[], [first]: readonly Source[]): Diagnostic {
  const message = `${first ? "This file is empty, or has only comments" : "This project has no files under schema/"}. A schema starts with \`define\`.`;
  const file = first?.path ?? projects[0]?.root;
  return { code: "empty-schema", severity: "error", message, span: { start: 0, end: 0 }, file };
}

/** One message stands for the hundreds that a whole 2.x schema would get. */
function needsUpgrade({ path }: Source, diagnostics: readonly Diagnostic[]): Diagnostic {
  const first = diagnostics.find(({ file, code }) => file === path && code === "typeql-2");
  const message = `${first ? `${first.message} ` : ""}This file is a TypeQL 2.x schema: convert it with \`typeloom upgrade ${path}\`.`;
  return { code: "typeql-2", severity: "error", message, span: first?.span ?? { start: 0, end: 0 }, file: path };
}
