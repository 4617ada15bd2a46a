export { readFacts } from "./facts.ts";
export { startProxy } from "./proxy.ts";
