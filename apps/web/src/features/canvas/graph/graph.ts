export type TypeKind = "entity" | "relation" | "attribute";

/** How a part of the picture differs from an earlier schema. Only a comparison sets it. */
export type Change = "added" | "removed" | "changed";

/** One line of a card. `folded` stands for the inherited attributes that were left out. */
export interface Row {
  readonly kind: "role" | "attribute" | "value" | "folded";
  readonly label: string;
  /** The value type of an attribute, or the role that a role specialises. */
  readonly detail: string;
  /** Empty for a key, and for an attribute that is optional and single. */
  readonly cardinality: string;
  readonly mark?: "key" | "unique" | undefined;
  readonly inheritedFrom?: string | undefined;
  /** The annotations in force, as TypeQL. */
  readonly annotations: string;
  readonly change?: Change | undefined;
}

export interface Card {
  readonly label: string;
  readonly kind: TypeKind;
  readonly abstract: boolean;
  readonly supertype?: string | undefined;
  readonly annotations: string;
  readonly rows: readonly Row[];
  readonly change?: Change | undefined;
  readonly renamedFrom?: string | undefined;
}

/** `sub` runs from subtype to supertype, `role` from relation to player, `owns` from owner to attribute type. */
export interface Link {
  readonly kind: "sub" | "role" | "owns";
  readonly source: string;
  readonly target: string;
  /** The row of the source card that the link leaves from; empty for its header. */
  readonly row: string;
  /** How often one player may play the role. Empty where TypeDB's default applies. */
  readonly cardinality: string;
  readonly change?: Change | undefined;
}

/** What the canvas draws. It holds no positions. */
export interface Graph {
  readonly cards: readonly Card[];
  readonly links: readonly Link[];
}

export const EMPTY_GRAPH: Graph = { cards: [], links: [] };

export function linkId(link: Link): string {
  return `${link.kind} ${link.source} ${link.row} ${link.target}`;
}

export function rowId(row: Row): string {
  return `${row.kind} ${row.label}`;
}

/** The cards that pass `keep`, with the links between them. */
export function subgraph(graph: Graph, keep: (card: Card) => boolean): Graph {
  const cards = graph.cards.filter(keep);
  const kept = new Set(cards.map((card) => card.label));
  return { cards, links: graph.links.filter((link) => kept.has(link.source) && kept.has(link.target)) };
}

/** The labels at most `depth` links away from any of `origins`, themselves included. */
export function neighbourhood(graph: Graph, origins: Iterable<string>, depth = 1): Set<string> {
  const reached = new Set(origins);
  for (let step = 0; step < depth; step++) {
    const touching = graph.links.filter((link) => reached.has(link.source) || reached.has(link.target));
    for (const link of touching) reached.add(link.source).add(link.target);
  }
  return reached;
}
