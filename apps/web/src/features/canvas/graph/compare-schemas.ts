import { formerNames, type Schema } from "@typeloom/model";
import {
  type Card,
  type Change,
  type Graph,
  type Link,
  linkId,
  neighbourhood,
  type Row,
  rowId,
  subgraph,
} from "./graph.ts";
import { projectSchema } from "./project-schema.ts";

/** One picture of two schemas: the later one, with what the earlier one had and lost. */
export function compareSchemas(before: Schema, after: Schema): Graph {
  const renames = renamesBetween(before, after);
  const earlier = relabel(projectSchema(before, { allInherited: true }), renames);
  const later = projectSchema(after, { allInherited: true });
  const formerly = new Map([...renames].map(([from, to]) => [to, from]));
  const cards = merge(
    earlier.cards,
    later.cards,
    ({ label }) => label,
    (old, card) => compareCards(old, card, formerly.get(card.label)),
  );
  const links = merge(earlier.links, later.links, linkId, (old, link) =>
    marked(link, old.cardinality !== link.cardinality),
  );
  const replayed = new Set(links.flatMap((link) => (link.change && link.kind === "role" ? [link.target] : [])));
  return { cards: cards.map((card) => marked(card, !card.change && replayed.has(card.label))), links };
}

/** The changed cards, with the ends of changed links for context. Attribute types show when no row can speak for them. */
export function changedPart(graph: Graph, everything: boolean): Graph {
  const explained = new Set(graph.links.flatMap((link) => (link.kind === "owns" && link.change ? [link.target] : [])));
  const shown = subgraph(graph, (card) => card.kind !== "attribute" || (!!card.change && !explained.has(card.label)));
  if (everything) return shown;
  const changed = shown.cards.filter((card) => card.change).map((card) => card.label);
  const near = neighbourhood({ ...shown, links: shown.links.filter((link) => link.change) }, changed);
  return subgraph(shown, (card) => near.has(card.label));
}

function compareCards(old: Card, card: Card, renamedFrom: string | undefined): Card {
  const rows = merge(old.rows, card.rows, rowId, (oldRow, row) => marked(row, !sameRow(oldRow, row)));
  const differs =
    renamedFrom !== undefined ||
    old.kind !== card.kind ||
    old.supertype !== card.supertype ||
    old.annotations !== card.annotations ||
    rows.some((row) => row.change);
  return marked({ ...card, rows, renamedFrom }, differs);
}

function sameRow(a: Row, b: Row): boolean {
  return (["detail", "cardinality", "mark", "annotations", "inheritedFrom"] as const).every((key) => a[key] === b[key]);
}

function marked<Part extends { readonly change?: Change | undefined }>(part: Part, changed: boolean): Part {
  return changed ? { ...part, change: "changed" } : part;
}

function merge<Part extends Card | Row | Link>(
  earlier: readonly Part[],
  later: readonly Part[],
  idOf: (part: Part) => string,
  compare: (old: Part, part: Part) => Part,
): Part[] {
  const old = new Map(earlier.map((part) => [idOf(part), part]));
  const kept = new Set(later.map(idOf));
  return [
    ...later.map((part): Part => {
      const counterpart = old.get(idOf(part));
      return counterpart ? compare(counterpart, part) : { ...part, change: "added" };
    }),
    ...earlier.filter((part) => !kept.has(idOf(part))).map((part): Part => ({ ...part, change: "removed" })),
  ];
}

function renamesBetween(before: Schema, after: Schema): Map<string, string> {
  const isGone = (label: string) => before.types.has(label) && !after.types.has(label);
  return new Map(
    [...after.types.values()].flatMap(({ label, declared }) => {
      const from = before.types.has(label) ? undefined : formerNames(declared).findLast(isGone);
      return from === undefined ? [] : [[from, label] as const];
    }),
  );
}

function relabel(graph: Graph, renames: ReadonlyMap<string, string>): Graph {
  const now = (label: string) => renames.get(label) ?? label;
  const relabelRow = (row: Row): Row => ({
    ...row,
    label: row.kind === "attribute" ? now(row.label) : row.label,
    inheritedFrom: row.inheritedFrom && now(row.inheritedFrom),
  });
  return {
    cards: graph.cards.map((card) => ({
      ...card,
      label: now(card.label),
      supertype: card.supertype && now(card.supertype),
      rows: card.rows.map(relabelRow),
    })),
    links: graph.links.map((link) => ({
      ...link,
      source: now(link.source),
      target: now(link.target),
      row: link.kind === "owns" ? now(link.row) : link.row,
    })),
  };
}
