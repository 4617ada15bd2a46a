import type { Schema, SchemaType, Site } from "@typeloom/model";

export interface OutlineRow {
  readonly site: Site;
  readonly depth: number;
  readonly abstract: boolean;
  readonly hasSubtypes: boolean;
}

export interface OutlineSection {
  readonly title: string;
  readonly rows: readonly OutlineRow[];
}

/** The schema by kind, with each type under its supertype. `isOpen` says whose subtypes to list. */
export function outlineOf(schema: Schema, isOpen: (label: string) => boolean = () => true): OutlineSection[] {
  const byLabel = (a: SchemaType, b: SchemaType) => (a.label < b.label ? -1 : 1);
  function hierarchy(types: ReadonlyMap<string, SchemaType>): OutlineRow[] {
    const rows: OutlineRow[] = [];
    const stacked = (siblings: readonly SchemaType[], depth: number) =>
      siblings
        .toSorted(byLabel)
        .reverse()
        .map((type) => ({ type, depth }));
    const pending = stacked(
      [...types.values()].filter((type) => !type.supertype),
      0,
    );
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { label, abstract, subtypes } = next.type;
      rows.push({ site: { kind: "type", label }, depth: next.depth, abstract, hasSubtypes: subtypes.length > 0 });
      if (isOpen(label)) pending.push(...stacked(subtypes, next.depth + 1));
    }
    return rows;
  }
  const flat = (kind: "struct" | "function", names: Iterable<string>) =>
    [...names]
      .sort()
      .map((label): OutlineRow => ({ site: { kind, label }, depth: 0, abstract: false, hasSubtypes: false }));
  return [
    { title: "Entities", rows: hierarchy(schema.entities) },
    { title: "Relations", rows: hierarchy(schema.relations) },
    { title: "Attributes", rows: hierarchy(schema.attributes) },
    { title: "Structs", rows: flat("struct", schema.structs.keys()) },
    { title: "Functions", rows: flat("function", schema.functions.keys()) },
  ].filter(({ rows }) => rows.length > 0);
}
