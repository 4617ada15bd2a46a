import { emptySchema, printSchema, readSchema, type Schema, withoutTypes } from "@typeloom/model";
import { fingerprint } from "../compare/fingerprint.ts";
import { pairSchemas } from "../compare/pairing.ts";
import { diffPairing } from "../diff/diff-schemas.ts";
import { isReservedLabel } from "../reserved.ts";
import type { Ask } from "./answers.ts";
import { ENTRY, readLedger, readRecordedSchema } from "./ledger.ts";
import type { Database, Drift, LedgerEntry, RunOptions } from "./run.ts";

export interface LiveState {
  /** Without the ledger's types. */
  readonly schema: Schema;
  readonly ledger: readonly LedgerEntry[];
}

export interface InspectedState extends LiveState {
  readonly exists: boolean;
  /** Present when the live schema is not the one that the ledger ends with. */
  readonly drifted?: { readonly recorded: Schema; readonly drift: Drift };
}

function reader({ server, name }: Database, { signal }: RunOptions): Ask {
  return (query, options) => server.query(name, "read", query, { ...options, signal });
}

export function readServerSchema(text: string): Schema {
  return /^\s*(define)?\s*$/.test(text) ? emptySchema : readSchema(text);
}

/** Two reads, which are of one moment only for the holder of the schema lock. */
export async function readLiveState(database: Database, options: RunOptions = {}): Promise<LiveState> {
  const whole = readServerSchema(await database.server.schema(database.name, { signal: options.signal }));
  const ledger = whole.types.has(ENTRY) ? await readLedger(reader(database, options)) : [];
  return { schema: withoutTypes(whole, isReservedLabel), ledger };
}

const isAsRecorded = ({ schema, ledger }: LiveState) => [undefined, fingerprint(schema)].includes(ledger.at(-1)?.to);

/** A database that does not exist counts as empty. */
export async function inspect(database: Database, options: RunOptions = {}): Promise<InspectedState> {
  const exists = await database.server.hasDatabase(database.name, { signal: options.signal });
  if (!exists) return { exists, schema: emptySchema, ledger: [] };
  let state = await readLiveState(database, options);
  // A migration that commits between the two reads looks like drift, so drift is believed once the ledger stands still.
  for (let seen = -1; !isAsRecorded(state) && seen !== state.ledger.length; ) {
    seen = state.ledger.length;
    state = await readLiveState(database, options);
  }
  if (isAsRecorded(state)) return { exists, ...state };

  const recorded = readServerSchema((await readRecordedSchema(reader(database, options))) ?? "");
  const { changes } = diffPairing(pairSchemas(recorded, state.schema, []));
  if (changes.length === 0) return { exists, ...state };
  const drift = { changes, recorded: printSchema(recorded), live: printSchema(state.schema) };
  return { exists, ...state, drifted: { recorded, drift } };
}

/** A database's schema without the ledger. */
export async function pull({ server, name }: Database, { signal }: RunOptions = {}) {
  const schema = withoutTypes(readServerSchema(await server.schema(name, { signal })), isReservedLabel);
  return { schema, text: printSchema(schema) };
}

export async function findDrift(database: Database, options: RunOptions = {}): Promise<Drift | undefined> {
  return (await inspect(database, options)).drifted?.drift;
}
