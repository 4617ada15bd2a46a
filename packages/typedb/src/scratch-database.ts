import { randomUUID } from "node:crypto";
import type { Server } from "./server.ts";

/** Lends `use` a new, empty database, and deletes it afterwards. */
export async function withScratchDatabase<T>(server: Server, use: (database: string) => Promise<T>): Promise<T> {
  const database = `typeloom-scratch-${randomUUID()}`;
  await server.createDatabase(database);
  try {
    return await use(database);
  } finally {
    // A failure to tidy up must not hide the result, or the error, of `use`.
    await server.deleteDatabase(database).catch(() => {});
  }
}
