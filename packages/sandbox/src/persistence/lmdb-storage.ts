import { join } from "node:path";
import type { RootDatabase } from "lmdb";
import type { TypeId } from "../store/concepts.ts";
import { claimFolder } from "./claim-folder.ts";
import { type FactKey, type FactRecord, FORMAT_VERSION, factKey, factRecord, readFacts } from "./records.ts";
import type { DatabaseStorage, Storage } from "./storage.ts";

const SWEEP_SIZE = 10_000;

/** Keeps all databases of a sandbox in one LMDB file in `folder`. */
export async function openLmdbStorage(folder: string): Promise<Storage> {
  // A native addon, so it is loaded only by those who keep data.
  const { open } = await import("lmdb");
  const release = await claimFolder(folder);
  let root: RootDatabase | undefined;
  const close = async () => {
    await root?.close();
    await release();
  };
  try {
    // With overlapping syncs, a commit would resolve before it is on disk.
    root = open({ path: join(folder, "sandbox.mdb"), overlappingSync: false });
    requireFormat(root, folder);
    return { ...(await storageOver(root)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

function requireFormat(root: RootDatabase, folder: string): void {
  const version: unknown = root.get("format-version");
  if (version === undefined) root.putSync("format-version", FORMAT_VERSION);
  else if (version !== FORMAT_VERSION) {
    throw new Error(
      `The data folder ${folder} has format ${version}, and this Typeloom reads format ${FORMAT_VERSION}. Upgrade Typeloom, or use another folder.`,
    );
  }
}

async function storageOver(root: RootDatabase): Promise<Omit<Storage, "close">> {
  const numbers = root.openDB<number, string>({ name: "databases" });
  const schemas = root.openDB<{ text: string; typeIds: [string, TypeId][] }, number>({ name: "schemas" });
  const nextIds = root.openDB<number, number>({ name: "next-ids" });
  const facts = root.openDB<FactRecord, FactKey>({ name: "facts" });
  const users = root.openDB<string, string>({ name: "users" });
  // Unlike `transaction`, a child transaction is undone when its callback throws.
  const atomically = (write: () => void) => root.childTransaction(write);
  const rangeOf = (number: number) => ({ start: [number], end: [number + 1] });

  function numberOf(name: string): number {
    const number = numbers.get(name);
    if (number === undefined) throw new Error(`The data folder has no database '${name}'.`);
    return number;
  }

  const database = (number: number): DatabaseStorage => ({
    read() {
      const schema = schemas.get(number);
      return {
        schema: schema && { text: schema.text, typeIds: new Map(schema.typeIds) },
        nextId: nextIds.get(number) ?? 0,
        facts: readFacts(facts.getRange(rangeOf(number))),
      };
    },
    write: (commit) =>
      atomically(() => {
        const schema = commit.schema?.();
        if (schema) schemas.putSync(number, { text: schema.text, typeIds: [...schema.typeIds] });
        nextIds.putSync(number, commit.nextId);
        for (const { added, fact } of commit.changes) {
          if (added) facts.putSync(factKey(number, fact), factRecord(fact));
          else facts.removeSync(factKey(number, fact));
        }
      }),
  });

  /** Removes a database that has lost its name, a little at a time, so that other requests are served meanwhile. */
  async function sweep(number: number): Promise<void> {
    for (let more = true; more; ) {
      await atomically(() => {
        const keys = [...facts.getKeys({ ...rangeOf(number), limit: SWEEP_SIZE })];
        for (const key of keys) facts.removeSync(key);
        more = keys.length === SWEEP_SIZE;
        if (more) return;
        schemas.removeSync(number);
        nextIds.removeSync(number);
      });
    }
  }

  // A number is in `nextIds` from the creation of its database to the end of its sweep, which a crash may have cut short.
  const named = new Set(numbers.getRange().map(({ value }) => value));
  for (const number of [...nextIds.getKeys()]) if (!named.has(number)) await sweep(number);

  return {
    databaseNames: () => [...numbers.getKeys()],
    database: (name) => database(numberOf(name)),
    createDatabase: (name) =>
      atomically(() => {
        const [highest = 0] = nextIds.getKeys({ reverse: true, limit: 1 });
        numbers.putSync(name, highest + 1);
        nextIds.putSync(highest + 1, 0);
      }),
    async deleteDatabase(name) {
      const number = numberOf(name);
      await atomically(() => numbers.removeSync(name));
      await sweep(number);
    },
    users: () => new Map(users.getRange().map(({ key, value }): [string, string] => [key, value])),
    saveUser: (name, hash) =>
      atomically(() => {
        if (hash === undefined) users.removeSync(name);
        else users.putSync(name, hash);
      }),
  };
}
