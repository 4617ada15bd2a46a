export { createDatabase, type Database, isUniqueViolation, type Queryable } from "./client.ts";
export * from "./generated/client.ts";
