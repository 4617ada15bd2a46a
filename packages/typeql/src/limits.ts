export const LIMITS = {
  /** The size of one text, in UTF-8. */
  bytes: 16 * 1024 * 1024,
  /** Brackets of any kind inside one another. */
  nesting: 200,
  /** Arithmetic operators in one expression. Each adds a level to the tree, which every consumer recurses over. */
  operators: 1000,
  /** Syntax errors reported before the parser gives up on a text. */
  errors: 500,
} as const;
