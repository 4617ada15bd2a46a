import type { Answer, Session } from "../client/session.ts";
import { fetchRow } from "../compile/select.ts";
import { SUBJECT, Variables } from "../compile/text.ts";
import { plainProjection } from "../query/parse-selection.ts";
import type { Models } from "../schema/model.ts";
import type { ValueType } from "../values/value-types.ts";
import { decoders, type WireValue } from "../values/wire.ts";
import { type AnyRow, decodeRow, documentsOf, modelLabelled } from "./row.ts";

/** Keeps each request small, however many instances an answer mentions. */
const BATCH_IIDS = 10_000;

export type Concept =
  | { readonly kind: "entity" | "relation"; readonly iid: string; readonly type: { readonly label: string } }
  | { readonly kind: "attribute" | "value"; readonly value: WireValue; readonly valueType: ValueType }
  | { readonly kind: "entityType" | "relationType" | "attributeType" | "roleType"; readonly label: string };

export type ConceptRow = Readonly<Record<string, Concept | null | undefined>>;

export function conceptRowsOf({ answers }: Answer): ConceptRow[] {
  return ((answers ?? []) as readonly { readonly data: ConceptRow }[]).map(({ data }) => data);
}

export function countOf(answer: Answer): number {
  return Number(plainValue(conceptRowsOf(answer)[0]?.count) ?? 0);
}

/** A value or an attribute as its value, a type as its label, and an instance as its iid. */
export function plainValue(concept: Concept | null | undefined): unknown {
  if (!concept) return null;
  if ("value" in concept) return decoders[concept.valueType](concept.value);
  return "label" in concept ? concept.label : concept.iid;
}

/** Reads the entities and relations that `rows` mention, and gives a decoder that has them as whole rows. */
export async function conceptDecoder(
  session: Session,
  models: Models,
  rows: readonly ConceptRow[],
): Promise<(concept: Concept | null | undefined) => unknown> {
  const wanted = new Map<string, Set<string>>();
  for (const concept of rows.flatMap((row) => Object.values(row))) {
    if (concept?.kind !== "entity" && concept?.kind !== "relation") continue;
    wanted.set(concept.type.label, (wanted.get(concept.type.label) ?? new Set<string>()).add(concept.iid));
  }
  const instances = new Map<string, AnyRow>();
  for (const [label, iids] of wanted) {
    const model = modelLabelled(models, label);
    const projection = plainProjection([model]);
    const text = [
      `given ${SUBJECT}: ${model.label};`,
      ...fetchRow({ variable: SUBJECT, types: [model] }, projection, new Variables()),
    ].join("\n");
    const all = [...iids].map((x) => ({ x }));
    for (let start = 0; start < all.length; start += BATCH_IIDS) {
      const answer = await session.run({ type: "read", text, rows: all.slice(start, start + BATCH_IIDS) });
      for (const document of documentsOf(answer)) instances.set(document.iid, decodeRow(models, projection, document));
    }
  }
  return (concept) =>
    concept?.kind === "entity" || concept?.kind === "relation" ? instances.get(concept.iid) : plainValue(concept);
}
