import type { Card, OwnsDefinition, RelatesDefinition, ValueRules } from "../schema/definition.ts";
import type { Models } from "../schema/model.ts";
import { resolveModels } from "../schema/resolve.ts";
import { isValueType, type ValueType } from "../values/value-types.ts";

// Reads the schema text that a server prints, which is regular and known to be valid. It keeps only what decides
// whether a client's types hold: this is not a TypeQL parser.

export interface LiveSchema {
  readonly models: Models;
  /** Each function's parameter and return types, by label. */
  readonly signatures: ReadonlyMap<string, string>;
}

interface Draft extends ValueRules {
  label: string;
  abstract?: boolean;
  sub?: string;
  value?: ValueType;
  owns: Record<string, OwnsDefinition>;
  plays: Record<string, object>;
  relates: Record<string, RelatesDefinition>;
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
// TypeDB does not escape backslashes when it prints an annotation, so one that is ill-formed ends where it seems to.
const TEXT_ANNOTATION = String.raw`@(\w+)\((?:\.\.)?((?:(?:${STRING})(?:, |\.\.)?)+|".*?"(?:\.\.)?)\)(?=\s*[@,;:])`;
const TEXT = new RegExp(`${TEXT_ANNOTATION}|${STRING}|#[^\\n]*`, "gs");

/** Prefixes keep labels clear of the names that models reserve, and roles clear of types. */
const named = (label: string) => `type ${label}`;
const namedRole = (label: string) => `role ${label}`;

export function readLiveSchema(text: string): LiveSchema {
  const { code, strings } = setStringsAside(text);
  const kinds: Record<string, Record<string, Draft>> = { attribute: {}, entity: {}, relation: {} };
  const signatures = new Map<string, string>();
  const withoutFunctions = code
    .replace(/^\s*define\b/, "")
    .replace(/(?<=^|[\s;])fun\s+([^\s(]+)(.*?)(?<=[\s;])return[\s{][^;]*;/gs, (_, label: string, rest: string) => {
      signatures.set(label, signatureOf(rest));
      return "";
    });

  for (const statement of withoutFunctions.split(";")) {
    const [head = "", ...clauses] = statement.split(/,(?![^(]*\))/).map((part) => part.trim());
    const [kind = "", label = ""] = head.split(/\s+/);
    const drafts = Object.hasOwn(kinds, kind) ? kinds[kind] : undefined;
    if (!drafts) continue;
    const draft: Draft = { label, abstract: /@abstract/.test(head), owns: {}, plays: {}, relates: {} };
    drafts[named(label)] = draft;
    for (const clause of [head.replace(/^\S+\s+\S+\s*/, ""), ...clauses]) addClause(draft, clause, strings);
  }
  const models = resolveModels({ attributes: kinds.attribute, entities: kinds.entity, relations: kinds.relation });
  return { models, signatures };
}

/** `(a, b) -> c`: the text from a function's name on, less its variables, its annotations and its body. */
function signatureOf(rest: string): string {
  const [, parameters = "", returns = ""] = /\(([^)]*)\)\s*->([^@:]*)/.exec(rest) ?? [];
  const tidy = (types: string) =>
    types
      .replace(/\$[^:]*:|\s+/g, "")
      .replace(/,(?=}|$)/, "")
      .replaceAll(",", ", ");
  return `(${tidy(parameters)}) -> ${tidy(returns)}`;
}

/** The signature of a function's whole text. */
export function functionSignature(text: string): string {
  return signatureOf(setStringsAside(text).code);
}

/** Drops comments and strings, so that no text can look like syntax. A list of `@values` leaves its number. */
function setStringsAside(text: string): { code: string; strings: string[] } {
  const strings: string[] = [];
  const code = text.replace(TEXT, (_, annotation?: string, list = "") =>
    annotation === "values" ? `@values(#${strings.push(list) - 1})` : "",
  );
  return { code, strings };
}

function addClause(draft: Draft, clause: string, strings: readonly string[]): void {
  const [, keyword, label = "", brackets, as] = /^(\w+)\s+([^\s@[]+)(\[\])?(?:\s+as\s+([^\s@[]+))?/.exec(clause) ?? [];
  const shared = { list: brackets !== undefined, card: cardOf(clause) };
  const values = valuesOf(clause, strings);
  if (keyword === "sub") draft.sub = named(label);
  else if (keyword === "value" && isValueType(label)) Object.assign(draft, { value: label, values });
  else if (keyword === "plays") draft.plays[named(label.replace(":", `:${namedRole("")}`))] = {};
  else if (keyword === "owns") {
    draft.owns[named(label)] = { ...shared, values, key: /@key/.test(clause), unique: /@unique/.test(clause) };
  } else if (keyword === "relates") {
    draft.relates[namedRole(label)] = { ...shared, label, as: as && namedRole(as), abstract: /@abstract/.test(clause) };
  }
}

function cardOf(clause: string): Card | undefined {
  const [, min, dots, max] = /@card\(\s*(\d+)\s*(\.\.)?\s*(\d+)?/.exec(clause) ?? [];
  if (min === undefined) return undefined;
  return [Number(min), dots ? (max === undefined ? null : Number(max)) : Number(min)];
}

/** The `@values` of a string attribute, each as it is printed between its quotes. */
function valuesOf(clause: string, strings: readonly string[]): string[] | undefined {
  const index = /@values\(#(\d+)\)/.exec(clause)?.[1];
  return index === undefined ? undefined : strings[Number(index)]?.slice(1, -1).split('", "');
}
