import type { SourceFile } from "@typeloom/model";
import type { Server, TransactionHandle } from "@typeloom/typedb";
import type { Change, Rename } from "../diff/change.ts";
import type { Problem } from "../errors.ts";
import type { Finding, Hazard, HazardName } from "../hazards/hazard.ts";
import type { Plan } from "../plan/plan.ts";

export interface Database {
  readonly server: Server;
  readonly name: string;
}

export interface Progress {
  readonly stage: "read" | "plan" | "rehearse" | "check" | "apply" | "commit";
  /** One line for a log. */
  readonly message: string;
  readonly step?: { readonly number: number; readonly of: number };
}

export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void | Promise<void>) | undefined;
}

/** `adopt` records a schema or a file as being in place, and runs nothing. */
export type LedgerAction = "apply" | "revert" | "adopt";

/** The ledger only grows: rolling back adds a `revert` entry. */
export interface LedgerEntry {
  readonly format: 1;
  /** From 1. */
  readonly sequence: number;
  readonly action: LedgerAction;
  /** The caller's idempotency key. */
  readonly key: string;
  /** For a migration file, as in `0001_init`, with the checksum of its up script. */
  readonly file?: { readonly name: string; readonly checksum: string } | undefined;
  /** Of the script that ran. */
  readonly digest: string;
  readonly from: string;
  readonly to: string;
  readonly spentNotes: readonly Rename[];
  /** ISO 8601. */
  readonly appliedAt: string;
}

/** Changes made to the live schema behind the ledger's back. */
export interface Drift {
  readonly changes: readonly Change[];
  /** Both as TypeQL. */
  readonly recorded: string;
  readonly live: string;
}

/** One schema transaction. */
export interface PreparedMigration {
  readonly action: LedgerAction;
  readonly file?: { readonly name: string; readonly checksum: string };
  readonly plan: Plan;
  readonly script: string;
  /** Absent for a migration file with no `.down.tql`. See also `plan.irreversible`. */
  readonly reverseScript?: string;
  /** The schema that it leads to, as TypeQL. */
  readonly schema: string;
  /** One for each check. Absent when the checks can run only after an earlier migration has; `apply` runs them. */
  readonly findings?: readonly Finding[];
}

/** Plain data to store, show, approve and hand to `apply`. */
export interface PreparedRun {
  readonly format: 1;
  /** Of the starting point and the exact scripts. Counts are not part of it. */
  readonly digest: string;
  readonly start: { readonly sequence: number; readonly schemaDigest: string };
  /** Empty when the database is up to date. */
  readonly migrations: readonly PreparedMigration[];
  /** Of all the migrations, with counts. A deletion that would find nothing to delete is left out. */
  readonly hazards: readonly Hazard[];
  readonly drift?: Drift;
  /** `apply` refuses while there are any. */
  readonly problems: readonly Problem[];
}

export type Target =
  /** Declarative: plan a way to this schema, or use an edited `script` after verifying that it leads there. */
  | { readonly kind: "schema"; readonly schema: readonly SourceFile[]; readonly script?: string | undefined }
  /** Versioned: the pending files, up to and including `to`. All the files must lead to `schema`, if it is given. */
  | {
      readonly kind: "up";
      readonly migrations: readonly SourceFile[];
      readonly schema?: readonly SourceFile[] | undefined;
      readonly to?: string | undefined;
    }
  /** Undoes the files after `to`: the last one by default, and all of them for `0`. */
  | { readonly kind: "down"; readonly migrations: readonly SourceFile[]; readonly to?: string | undefined }
  /** Nothing but what `onDrift` asks for. With `migrations`, adopting records the files whose work is in place. */
  | {
      readonly kind: "settle";
      readonly migrations?: readonly SourceFile[] | undefined;
      readonly to?: string | undefined;
    };

/**
 * Remembers the open transaction. TypeDB keeps a killed runner's schema lock until the transaction expires,
 * unless the next run can find it here and close it.
 */
export interface TransactionJournal {
  /** Transactions of runners that are known to be dead. */
  abandoned(): Promise<readonly TransactionHandle[]>;
  /** Called with `undefined` when the transaction has ended. */
  record(handle: TransactionHandle | undefined): Promise<void>;
}

export interface ApplyOptions extends RunOptions {
  /** Applying again with the same key does nothing. */
  readonly key: string;
  readonly allow?: readonly HazardName[] | "all" | undefined;
  readonly journal?: TransactionJournal | undefined;
  /** For each migration. 10 minutes by default. */
  readonly timeoutMs?: number | undefined;
  /** 10 s by default. */
  readonly lockTimeoutMs?: number | undefined;
}

export interface ApplyResult {
  readonly status: "applied" | "already-applied" | "up-to-date";
  readonly entries: readonly LedgerEntry[];
}

export interface MigrationStatus {
  readonly ledger: readonly LedgerEntry[];
  readonly files: readonly {
    readonly name: string;
    readonly state: "applied" | "pending" | "edited" | "missing";
    readonly appliedAt?: string;
    readonly reversible: boolean;
  }[];
  readonly drift?: Drift;
  readonly problems: readonly Problem[];
}
