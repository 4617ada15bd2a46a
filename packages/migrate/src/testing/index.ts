export { readFacts } from "./facts.ts";
export { startProxy } from "./proxy.ts";
export { startTestServer } from "./test-server.ts";
