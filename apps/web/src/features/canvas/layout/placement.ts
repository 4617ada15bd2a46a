import { type Graph, subgraph } from "../graph/graph.ts";
import { arrange, type LayoutEngine } from "./arrange.ts";
import { bounds, type Point, type Positions } from "./geometry.ts";
import { placeNewCards, settle } from "./place.ts";

/** More new cards than this are arranged together, rather than fitted in one by one. */
const FEW = 8;
const BLOCK_GAP = 160;

/** Remembers where cards were put, so that each edit of the schema moves as little as it can. */
export class Placement {
  readonly #remembered = new Map<string, Point>();
  #shown: readonly string[] = [];

  /** A position for every card, or nothing until `arrangeMissing` has run. Stored positions come first. */
  resolve(graph: Graph, stored: Positions): Positions | undefined {
    for (const [label, position] of stored) this.#remembered.set(label, position);
    this.#followRename(graph, stored);
    const missing = this.#missing(graph);
    const isFirstSight = missing.length > 1 && missing.length === graph.cards.length;
    if (isFirstSight || missing.filter((card) => card.kind !== "attribute").length > FEW) return undefined;
    for (const [label, position] of placeNewCards(graph, this.#remembered)) this.#remembered.set(label, position);
    this.#shown = graph.cards.map((card) => card.label);
    return new Map(this.#remembered);
  }

  /** Lays out the cards that have no position, beside those that have one. */
  async arrangeMissing(graph: Graph, engine: LayoutEngine): Promise<void> {
    const missing = new Set(this.#missing(graph));
    const taken = bounds([...settle(graph.cards, this.#remembered).values()]);
    const left = taken.width === 0 ? 0 : taken.x + taken.width + BLOCK_GAP;
    for (const [label, { x, y }] of await arrange(
      subgraph(graph, (card) => missing.has(card)),
      engine,
    )) {
      if (!this.#remembered.has(label)) this.#remembered.set(label, { x: x + left, y: y + taken.y });
    }
  }

  #missing(graph: Graph) {
    return graph.cards.filter((card) => !this.#remembered.has(card.label));
  }

  /** While a label is being retyped, each keystroke swaps one card for another. It should stay put. */
  #followRename(graph: Graph, stored: Positions): void {
    const [labels, shown] = [new Set(graph.cards.map((card) => card.label)), new Set(this.#shown)];
    const [gone, ...alsoGone] = this.#shown.filter((label) => !labels.has(label));
    const [come, ...alsoCome] = [...labels].filter((label) => !shown.has(label));
    const position = gone === undefined ? undefined : this.#remembered.get(gone);
    if (come === undefined || stored.has(come) || alsoGone.length + alsoCome.length > 0) return;
    if (position) this.#remembered.set(come, position);
  }
}
