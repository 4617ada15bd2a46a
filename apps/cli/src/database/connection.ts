import { readFile } from "node:fs/promises";
import { type Command, Option } from "@commander-js/extra-typings";
import type { Database } from "@typeloom/migrate/runner";
import { Failure } from "../support/failure.ts";
import type { Terminal } from "../support/terminal.ts";

export interface ConnectionFlags {
  readonly url?: string | undefined;
  readonly database?: string | undefined;
  readonly ca?: string | undefined;
}

/** Adds the options of every command that reaches a database. */
export function withConnectionOptions<Args extends unknown[]>(command: Command<Args>) {
  return command
    .addOption(new Option("--url <addresses>", "TypeDB's HTTP address, or a cluster's with commas (or TYPEDB_URL)"))
    .addOption(new Option("--database <name>", "the database (or TYPEDB_DATABASE)"))
    .addOption(new Option("--ca <file>", "trust this PEM certificate authority (or TYPEDB_CA_FILE)"))
    .addHelpText("after", "\nSigns in as TYPEDB_USERNAME with TYPEDB_PASSWORD, by default admin and password.");
}

export function connectionOf(flags: ConnectionFlags, { env }: Terminal): { url: string; name: string } {
  const [url, name] = [flags.url ?? env.TYPEDB_URL, flags.database ?? env.TYPEDB_DATABASE];
  if (!url) throw new Failure("Say which server with --url, such as --url http://localhost:8000.", 2);
  if (!name) throw new Failure("Say which database with --database.", 2);
  return { url, name };
}

async function readCertificate(path: string): Promise<string> {
  const text = await readFile(path, "utf8").catch(() => undefined);
  if (text?.includes("-----BEGIN CERTIFICATE-----")) return text;
  throw new Failure(`${path} ${text === undefined ? "cannot be read" : "holds no PEM certificate"}.`, 2);
}

/** Lends `use` the database. Its signal fires on Ctrl-C, so that an open transaction is closed on the way out. */
export async function withDatabase<T>(
  flags: ConnectionFlags,
  terminal: Terminal,
  use: (database: Database, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const { connect, isTypeDBError, parseAddresses } = await import("@typeloom/typedb");
  const { url, name } = connectionOf(flags, terminal);
  const { TYPEDB_USERNAME, TYPEDB_PASSWORD, TYPEDB_CA_FILE } = terminal.env;
  const caFile = flags.ca ?? TYPEDB_CA_FILE;
  try {
    parseAddresses(url);
  } catch (error) {
    throw isTypeDBError(error) ? new Failure(error.message, 2) : error;
  }
  const server = connect({
    addresses: url,
    username: TYPEDB_USERNAME || "admin",
    password: TYPEDB_PASSWORD || "password",
    ca: caFile ? await readCertificate(caFile) : undefined,
  });

  const interruption = new AbortController();
  const interrupt = () => interruption.abort(new Failure("Interrupted."));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    return await use({ server, name }, interruption.signal);
  } catch (error) {
    if (isTypeDBError(error, "database-not-found")) throw new Failure(`There is no database "${name}" at ${url}.`);
    if (isTypeDBError(error, "unauthorized"))
      throw new Failure(`${error.message} Set TYPEDB_USERNAME and TYPEDB_PASSWORD.`);
    throw error;
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    server.close();
  }
}
