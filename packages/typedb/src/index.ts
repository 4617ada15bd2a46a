export { parseAddresses } from "./address.ts";
export { isTypeDBError, TypeDBError, type TypeDBErrorKind } from "./errors.ts";
export type { ConnectOptions, QueryOptions, RequestOptions, TransactionOptions } from "./options.ts";
export { withScratchDatabase } from "./scratch-database.ts";
export { connect, type Server } from "./server.ts";
export type { Transaction } from "./transaction.ts";
export * from "./wire/index.ts";
