import { Catalog } from "../schema/catalog.ts";
import type { Mention } from "../schema/mentions.ts";
import type { DeclaredSchema } from "./declared-schema.ts";
import { inTextOrder } from "./piece.ts";

/**
 * Answers as a snapshot's catalog does, but from the indexes that the working one keeps up to date,
 * and so only until the next edit. Indexing a snapshot would cost more than all the rest of a recheck.
 */
export class BorrowedCatalog extends Catalog {
  constructor(
    private readonly snapshot: Catalog,
    private readonly working: DeclaredSchema,
  ) {
    super(undefined, snapshot.structs, snapshot.functions);
  }

  override get types(): Catalog["types"] {
    return this.snapshot.types;
  }

  override mentioning(how: Mention, label: string): ReadonlySet<string> {
    const { catalog, index } = this.working;
    const pieces = [...catalog.mentioning(how, label)]
      .map((name) => index.piecesOf("type", name)[0])
      .filter((piece) => piece !== undefined);
    return new Set(pieces.sort(inTextOrder).map(({ name }) => name));
  }

  override countMentions(how: Mention, label: string): number {
    return this.working.catalog.countMentions(how, label);
  }
}
