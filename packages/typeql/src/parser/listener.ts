import type { Definition } from "../syntax/definitions.ts";
import type { Query } from "../syntax/script.ts";
import type { Comment } from "../syntax/terms.ts";

/**
 * Follows a text as it is parsed. Keeping the tree of a large schema alive costs more than parsing it,
 * so a listener may deal with each definition at once and let it go.
 */
export interface ScriptListener {
  /** Offered each definition of a `define`. One that is taken, by returning true, is left out of its query. */
  definition?(definition: Definition, context: DefinitionContext): boolean;
  /** `comments` are those read so far. */
  query(query: Query, comments: readonly Comment[]): void;
}

export interface DefinitionContext {
  readonly queryStart: number;
  /** True of a well-formed type definition, which `rereadType` can give again. */
  readonly rereadable: boolean;
  /** Those read so far, which is all before the next token. */
  readonly comments: readonly Comment[];
}
