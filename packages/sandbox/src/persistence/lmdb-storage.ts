import { mkdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { RootDatabase } from "lmdb";
import type { TypeId } from "../store/concepts.ts";
import { type FactKey, type FactRecord, FORMAT_VERSION, factKey, factRecord, readFacts } from "./records.ts";
import type { DatabaseStorage, Storage } from "./storage.ts";

const foldersInUse = new Set<string>();

/** Keeps all databases of a sandbox in one LMDB file in `folder`. */
export async function openLmdbStorage(folder: string): Promise<Storage> {
  // A native addon, so it is loaded only by those who keep data.
  const { open } = await import("lmdb");
  mkdirSync(folder, { recursive: true });
  const home = realpathSync(folder);
  if (foldersInUse.has(home)) throw new Error(`Another sandbox is using the data folder ${folder}.`);
  // With overlapping syncs, a commit would resolve before it is on disk.
  const root = open({ path: join(home, "sandbox.mdb"), overlappingSync: false });
  foldersInUse.add(home);
  const close = async () => {
    await root.close();
    foldersInUse.delete(home);
  };
  try {
    claim(root, folder);
    return { ...storageOver(root), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Each sandbox has the data in memory, so two on one folder would overwrite each other's work. */
function claim(root: RootDatabase, folder: string): void {
  // The first read takes a slot in LMDB's table of readers, which a process keeps until it ends, however it ends.
  const version: unknown = root.get("format-version");
  root.readerCheck();
  const readers = Array.from(root.readerList().matchAll(/^\s*(\d+)\s/gm), ([, pid]) => Number(pid));
  const rival = readers.find((pid) => pid !== process.pid);
  if (rival !== undefined) throw new Error(`Another sandbox (process ${rival}) is using the data folder ${folder}.`);
  if (version === undefined) root.putSync("format-version", FORMAT_VERSION);
  else if (version !== FORMAT_VERSION) {
    throw new Error(
      `The data folder ${folder} has format ${version}, and this Typeloom reads format ${FORMAT_VERSION}. Upgrade Typeloom, or use another folder.`,
    );
  }
}

function storageOver(root: RootDatabase): Omit<Storage, "close"> {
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

  return {
    databaseNames: () => [...numbers.getKeys()],
    database: (name) => database(numberOf(name)),
    createDatabase: (name) =>
      atomically(() => {
        const highest = [...numbers.getRange()].reduce((most, { value }) => Math.max(most, value), 0);
        numbers.putSync(name, highest + 1);
      }),
    deleteDatabase: (name) =>
      atomically(() => {
        const number = numberOf(name);
        for (const key of [...facts.getKeys(rangeOf(number))]) facts.removeSync(key);
        schemas.removeSync(number);
        nextIds.removeSync(number);
        numbers.removeSync(name);
      }),
    users: () => new Map(users.getRange().map(({ key, value }): [string, string] => [key, value])),
    saveUser: (name, hash) =>
      atomically(() => {
        if (hash === undefined) users.removeSync(name);
        else users.putSync(name, hash);
      }),
  };
}
