import { type Definition, rereadType } from "@typeloom/typeql";
import type { Site } from "../schema/site.ts";
import type { ParsedFile } from "./parsed-file.ts";

const SITE_KINDS = {
  "type-definition": "type",
  "struct-definition": "struct",
  "function-definition": "function",
} as const;

/**
 * One definition in a file. A type may be declared in several. Edits earlier in the file move a piece without
 * its being parsed again, so `shift` must be added to every span in `node`.
 */
export class Piece {
  readonly kind: Site["kind"];
  readonly name: string;
  readonly #start: number;
  readonly #end: number;
  readonly #top: number | undefined;
  /** The tree, or else the text to read it from. */
  #held: Definition | string;

  constructor(
    readonly file: ParsedFile,
    node: Definition,
    public shift = 0,
  ) {
    this.kind = SITE_KINDS[node.kind];
    this.name = node.label.name;
    this.#start = node.span.start;
    this.#end = node.span.end;
    this.#top = node.comments[0]?.span.start;
    this.#held = node;
  }

  get node(): Definition {
    if (typeof this.#held === "string") this.#held = rereadType(this.#held, this.#start, this.#top);
    return this.#held;
  }

  get start(): number {
    return this.#start + this.shift;
  }

  get end(): number {
    return this.#end + this.shift;
  }

  /**
   * Lets go of a rereadable tree, which is twice the size of what it declares and is needed again only for
   * a diagnostic or an edit. `source` is the text that it was parsed from.
   */
  release(source: string): void {
    this.#held = source;
  }
}

export function inTextOrder(a: Piece, b: Piece): number {
  return a.file.rank - b.file.rank || a.start - b.start;
}
