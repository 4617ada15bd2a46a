import { invalid } from "../errors.ts";
import type { Named } from "./definition.ts";

const LABEL = /^[_\p{XID_Start}][-\p{XID_Continue}]*$/u;

/** Names that a row, a filter or the client would confuse with a member of its own. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  ...["iid", "then", "toJSON", "AND", "OR", "NOT"],
]);

/** Labels are the only part of the models that goes into queries as it is, so each is checked once, here. */
export function labelOf(name: string, definition: { readonly label?: string }): string {
  const label = definition.label ?? name;
  if (RESERVED_NAMES.has(name)) throw invalid(name, `this name is reserved: write "${name}_" with label: "${label}"`);
  if (!LABEL.test(label)) throw invalid(name, `${JSON.stringify(label)} is not a TypeQL label`);
  return label;
}

/** Several times as fast as `Object.entries`, which shows in a schema of thousands of types. */
export function forEachNamed<Definition>(
  definitions: Named<Definition> | undefined,
  visit: (definition: Definition, name: string) => void,
): void {
  if (!definitions) return;
  for (const name of Object.keys(definitions)) {
    const definition = definitions[name];
    if (definition !== undefined) visit(definition, name);
  }
}
