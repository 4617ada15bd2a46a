import { CONFIG_PATH } from "@typeloom/model";
import { closest, type Diagnostic, type Span } from "@typeloom/typeql";
import { z } from "zod";
import { type ProjectConfig, projectConfig } from "./options.ts";

export interface ParsedConfig {
  /** The defaults, when there are errors. */
  readonly config: ProjectConfig;
  readonly diagnostics: Diagnostic[];
}

/** Reads typeloom.json. No file, or a blank one, means the defaults. */
export function parseProjectConfig(text: string | undefined): ParsedConfig {
  const config = projectConfig.parse({});
  if (!text?.trim()) return { config, diagnostics: [] };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const start = Number(/at position (\d+)/.exec(reason)?.[1] ?? 0);
    return { config, diagnostics: [fault("invalid-json", `This is not JSON: ${reason}`, { start, end: start })] };
  }
  const result = projectConfig.safeParse(json);
  if (result.success) return { config: result.data, diagnostics: [] };
  return { config, diagnostics: result.error.issues.flatMap((issue) => explain(issue, text)) };
}

function explain(issue: z.core.$ZodIssue, text: string): Diagnostic[] {
  if (issue.code !== "unrecognized_keys") {
    const { message } = issue.code === "invalid_key" ? (issue.issues[0] ?? issue) : issue;
    const option = z.core.toDotPath(issue.path) || "The file";
    return [
      fault(
        "invalid-option",
        `${option} is wrong: ${message.replace(/^Invalid \w+: /, "")}.`,
        locate(issue.path, text),
      ),
    ];
  }
  return issue.keys.map((key) => {
    const path = [...issue.path, key];
    const known = optionsAt(projectConfig, issue.path);
    const meant = closest(key, known);
    const hint = meant ? `Did you mean ${meant}?` : `The options here are ${known.join(", ")}.`;
    return fault("unknown-option", `There is no option ${z.core.toDotPath(path)}. ${hint}`, locate(path, text));
  });
}

function optionsAt(schema: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  const [key, ...rest] = path;
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) return optionsAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return optionsAt(schema.element, rest);
  if (schema instanceof z.ZodRecord) return optionsAt(schema.valueType, rest);
  if (!(schema instanceof z.ZodObject)) return [];
  return key === undefined ? Object.keys(schema.shape) : optionsAt(schema.shape[String(key)], rest);
}

/** The deepest key of `path` that the text has, by following its brackets and commas. */
function locate(path: readonly PropertyKey[], text: string): Span {
  const here: PropertyKey[] = [];
  let found = { start: 0, end: 0, depth: 0 };
  for (const { 0: token, 1: key, index } of text.matchAll(/("(?:[^"\\]|\\.)*")\s*:|"(?:[^"\\]|\\.)*"|[[\]{},]/g)) {
    const last = here.at(-1);
    if (token === "{" || token === "[") here.push(token === "[" ? 0 : "");
    else if (token === "}" || token === "]") here.pop();
    else if (token === "," && typeof last === "number") here[here.length - 1] = last + 1;
    else if (key !== undefined) {
      here[here.length - 1] = JSON.parse(key);
      const isOnPath = here.every((part, depth) => part === path[depth]);
      if (isOnPath && here.length > found.depth) found = { start: index, end: index + key.length, depth: here.length };
    }
  }
  return { start: found.start, end: found.end };
}

function fault(code: string, message: string, span: Span): Diagnostic {
  return { code, severity: "error", message, span, file: CONFIG_PATH };
}
