export { type Completion, complete } from "./completion/complete.ts";
export type { CompletionItem } from "./completion/items.ts";
export { foldingRanges } from "./folding.ts";
export { type Hover, hover } from "./hover.ts";
export { type Definition, findDefinition, findReferences, type Reference, symbolAt } from "./navigation.ts";
export type { SchemaSymbol } from "./occurrences.ts";
