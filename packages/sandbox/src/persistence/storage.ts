import type { Change, Fact, TypeId } from "../store/concepts.ts";

export interface StoredSchema {
  readonly text: string;
  readonly typeIds: ReadonlyMap<string, TypeId>;
}

export interface StoredDatabase {
  readonly schema: StoredSchema | undefined;
  readonly nextId: number;
  readonly facts: Iterable<Fact>;
}

export interface Commit {
  readonly changes: readonly Change[];
  readonly nextId: number;
  /** Given when the schema changed. Printing it takes time, so only storage that keeps it asks. */
  readonly schema: (() => StoredSchema) | undefined;
}

export interface DatabaseStorage {
  read(): StoredDatabase;
  /** All or nothing, and durable once resolved. */
  write(commit: Commit): Promise<void>;
}

/** What outlives the process. Queries never read it: they run on the copy in memory. */
export interface Storage {
  databaseNames(): string[];
  database(name: string): DatabaseStorage;
  createDatabase(name: string): Promise<void>;
  deleteDatabase(name: string): Promise<void>;
  /** Password hashes by user name. */
  users(): Map<string, string>;
  saveUser(name: string, passwordHash: string | undefined): Promise<void>;
  close(): Promise<void>;
}

const keepNothing = async () => {};

/** For a sandbox without a data folder. */
export const noStorage: Storage = {
  databaseNames: () => [],
  database: () => ({ read: () => ({ schema: undefined, nextId: 0, facts: [] }), write: keepNothing }),
  createDatabase: keepNothing,
  deleteDatabase: keepNothing,
  users: () => new Map(),
  saveUser: keepNothing,
  close: keepNothing,
};
