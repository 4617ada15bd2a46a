import { type Schema, type SchemaType, splitRoleLabel, type TypeDeclaration } from "@typeloom/model";
import type { Card, Graph, Link } from "./graph.ts";
import { cardOf, linksOf } from "./project-schema.ts";

interface Drawn {
  readonly declared: TypeDeclaration;
  readonly card: Card;
  readonly links: readonly Link[];
}

/**
 * Returns a function that gives what `projectSchema` would, but redraws only the types that an edit can
 * have touched. The others keep their objects, by which the later steps of drawing skip them too.
 */
export function createProjector({ allInherited = false } = {}): (schema: Schema) => Graph {
  let drawn = new Map<string, Drawn>();
  let structs = "";
  return (schema) => {
    const structsNow = [...schema.structs.keys()].join();
    const known = structs === structsNow ? drawn : new Map<string, Drawn>();
    const isStale = stalenessOf(schema, known);
    structs = structsNow;
    drawn = new Map();
    for (const type of schema.types.values()) {
      const kept = isStale(type) ? undefined : known.get(type.label);
      drawn.set(
        type.label,
        kept ?? { declared: type.declared, card: cardOf(type, allInherited), links: linksOf(type) },
      );
    }
    const all = [...drawn.values()];
    return { cards: all.map(({ card }) => card), links: all.flatMap(({ links }) => links) };
  };
}

/** A type is drawn from its own lineage, and from the lineages of the attributes and relations that those name. */
function stalenessOf(schema: Schema, known: ReadonlyMap<string, Drawn>): (type: SchemaType) => boolean {
  const changed = new Set<string>();
  for (const label of known.keys()) if (!schema.types.has(label)) changed.add(label);
  for (const { label, declared } of schema.types.values())
    if (known.get(label)?.declared !== declared) changed.add(label);

  const heirs = new Map<string, string[]>();
  for (const { label, declared } of schema.types.values()) {
    const parent = declared.sub?.label;
    if (parent !== undefined && !heirs.get(parent)?.push(label)) heirs.set(parent, [label]);
  }
  function addHeirs(): void {
    for (const label of changed) for (const heir of heirs.get(label) ?? []) changed.add(heir);
  }

  addHeirs();
  const users = [...schema.types.values()].filter(({ declared }) => {
    for (const attribute of declared.owns.keys()) if (changed.has(attribute)) return true;
    for (const role of declared.plays.keys()) if (changed.has(splitRoleLabel(role).relation)) return true;
    return false;
  });
  for (const { label } of users) changed.add(label);
  addHeirs();
  return ({ label }) => changed.has(label);
}
