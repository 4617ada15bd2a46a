export type * from "./answers.ts";
export { type ExactJson, parseExactJson, stringifyExactJson } from "./exact-json.ts";
export { type ServerFeatures, type ServerInfo, serverFeatures } from "./server-info.ts";
