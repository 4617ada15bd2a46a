import type { Schema, Site } from "@typeloom/model";

/** A selection holds ids such as `type:book` and `note:k3x`. Those on the canvas are also keys of layout.json. */
export function idOf({ kind, label }: Site): string {
  return `${kind}:${label}`;
}

/** The selected types, structs and functions that the schema still has. */
export function selectedSites(selection: ReadonlySet<string>, schema: Schema): Site[] {
  const known = { type: schema.types, struct: schema.structs, function: schema.functions };
  return [...selection].flatMap((id) => {
    const [kind, label = ""] = id.split(":");
    return (kind === "type" || kind === "struct" || kind === "function") && known[kind].has(label)
      ? [{ kind, label }]
      : [];
  });
}
