import { isIdentifier } from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";
import type { Limits } from "../limits.ts";
import type { Storage } from "../persistence/storage.ts";
import { Queue } from "../runtime/queue.ts";
import { Database } from "./database.ts";

const LONGEST_NAME_BYTES = 255;

interface Entry {
  /** Stored databases are read into memory on first use. */
  loaded?: Promise<Database>;
  users: number;
}

export interface Lease {
  readonly database: Database;
  release(): void;
}

/** The databases of one sandbox, by name. */
export class Databases {
  private readonly entries: Map<string, Entry>;
  private readonly changes = new Queue();

  constructor(
    private readonly storage: Storage,
    private readonly limits: Limits,
  ) {
    this.entries = new Map(storage.databaseNames().map((name) => [name, { users: 0 }]));
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** As in TypeDB, creating a database that exists is no error. */
  create(name: string): Promise<void> {
    return this.changes.run(async () => {
      if (name.startsWith("_")) throw new SandboxError("DBC2", "Database names that start with '_' are reserved.");
      if (!isIdentifier(name) || Buffer.byteLength(name) > LONGEST_NAME_BYTES) {
        const rule = `a letter followed by letters, digits, '-' and '_', in at most ${LONGEST_NAME_BYTES} bytes`;
        throw new SandboxError("DBC1", `'${name}' cannot name a database. Use ${rule}.`);
      }
      if (this.entries.has(name)) return;
      await this.storage.createDatabase(name);
      this.entries.set(name, { users: 0 });
    });
  }

  delete(name: string): Promise<void> {
    return this.changes.run(async () => {
      const entry = this.entries.get(name);
      if (!entry) throw new SandboxError("DBD1", `There is no database '${name}' to delete.`);
      if (entry.users > 0)
        throw new SandboxError("DBD2", `The database '${name}' is in use. Close its transactions first.`);
      this.entries.delete(name);
      await this.storage.deleteDatabase(name);
    });
  }

  /** The database cannot be deleted until the lease is released. */
  async lease(name: string, statusIfMissing = 404): Promise<Lease> {
    const entry = this.entries.get(name);
    if (!entry) throw new SandboxError("SRV3", `There is no database '${name}'.`, statusIfMissing);
    entry.users++;
    const release = () => void entry.users--;
    try {
      entry.loaded ??= Database.load(this.storage.database(name), this.limits);
      return { database: await entry.loaded, release };
    } catch (error) {
      release();
      throw error;
    }
  }
}
