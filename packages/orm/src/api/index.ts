// What a bundle's API models are made of.

export type { Without } from "../types/shape.ts";
export { converters } from "./converters.ts";
export { type Integer, named, value } from "./json-values.ts";
export { id, input, type Model, output, ref, synced, tag, union } from "./objects.ts";
