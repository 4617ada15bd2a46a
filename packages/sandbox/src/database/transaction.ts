import type { Pipeline, SchemaQuery } from "@typeloom/typeql";
import type { Catalog } from "../catalog/catalog.ts";
import { SandboxError } from "../errors.ts";
import { startExecution } from "../execute/start-execution.ts";
import { checkValuesAgainstSchema, takeCensus } from "../integrity/schema-change.ts";
import { Writer } from "../integrity/writer.ts";
import type { Limits } from "../limits.ts";
import { Budget } from "../runtime/budget.ts";
import { Queue } from "../runtime/queue.ts";
import { startTimer } from "../runtime/timer.ts";
import { applySchemaQuery, commitSchema } from "../schema/index.ts";
import type { Draft } from "../store/draft.ts";
import { type Answer, answerQuery, type QueryOptions, SCHEMA_ANSWER } from "../wire/answers.ts";
import { type GivenRows, startingRows } from "../wire/given-rows.ts";
import { compile, hasWriteStage, parse } from "./compile.ts";
import type { Database, Snapshot } from "./database.ts";

export type TransactionType = "read" | "write" | "schema";

export interface QueryRequest {
  readonly text: string;
  readonly givenRows: GivenRows | undefined;
  readonly options: QueryOptions;
  /** Whether the client has gone away. */
  isAbandoned(): boolean;
}

export interface TransactionSetup {
  readonly type: TransactionType;
  readonly database: Database;
  readonly limits: Limits;
  readonly timeoutMilliseconds: number;
  /** Called once, when the transaction has ended in any way. */
  onEnd(): void;
}

export function noOpenTransaction(): SandboxError {
  return new SandboxError("TSV12", "The transaction is not open: it has ended, failed or timed out.", 404);
}

/** A view of one snapshot with its own changes on top. It serves its requests one at a time. */
export class Transaction {
  private readonly base: Snapshot;
  private readonly requests = new Queue();
  private readonly timer: NodeJS.Timeout;
  private catalog: Catalog;
  /** Made at the first write. */
  private changes: Draft | undefined;
  private state: "open" | "committing" | "ended" | "timed-out" = "open";

  constructor(private readonly setup: TransactionSetup) {
    this.base = setup.database.head;
    this.catalog = this.base.catalog;
    this.timer = startTimer(setup.timeoutMilliseconds, () => {
      if (this.state === "open") this.end("timed-out");
    });
  }

  query(request: QueryRequest): Promise<Answer> {
    return this.serve(() => {
      const query = parse(request.text);
      return query.kind === "pipeline" ? this.runPipeline(query, request) : this.changeSchema(query, request);
    });
  }

  /** Resolves to JSON text. */
  analyze(text: string): Promise<string> {
    return this.serve(() => {
      const query = parse(text);
      if (query.kind !== "pipeline") throw new SandboxError("TSV19", "Only data queries can be analyzed.");
      return compile(this.catalog.schema, query, text).analysis();
    });
  }

  commit(): Promise<void> {
    return this.serve(async () => {
      this.state = "committing";
      try {
        if (this.setup.type === "read") throw new SandboxError("TSV2", "A read transaction has nothing to commit.");
        const catalog = this.catalog === this.base.catalog ? this.catalog : this.finishSchema();
        if (this.changes) await this.setup.database.commit(this.base, this.changes, catalog);
      } finally {
        this.end();
      }
    });
  }

  rollback(): Promise<void> {
    return this.serve(() => {
      this.changes = undefined;
      this.catalog = this.base.catalog;
      if (this.setup.type !== "read") return;
      this.end();
      throw new SandboxError("TSV3", "A read transaction has nothing to roll back.");
    });
  }

  /** Stops the running query, if there is one. A commit that has begun goes on. */
  close(): void {
    if (this.state === "open") this.end();
  }

  private get draft(): Draft {
    this.changes ??= this.setup.database.draftOf(this.base);
    return this.changes;
  }

  private serve<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return this.requests.run(() => {
      if (this.state !== "open") throw noOpenTransaction();
      return task();
    });
  }

  private runPipeline(pipeline: Pipeline, request: QueryRequest): Promise<Answer> {
    const { catalog } = this;
    const writes = hasWriteStage(pipeline);
    if (writes && this.setup.type === "read") {
      throw new SandboxError("TSV9", "The query changes data, which needs a write or a schema transaction.");
    }
    const prepare = () => {
      const compiled = compile(catalog.schema, pipeline, request.text);
      const writer = writes ? new Writer(this.draft, catalog, this.setup.limits.facts) : undefined;
      const workspace = {
        catalog,
        graph: (this.changes ?? this.base).graph,
        dirty: this.changes !== undefined,
        writer,
      };
      const execution = startExecution(compiled.query, workspace, this.budgetFor(request));
      const input = startingRows(compiled.query, request.givenRows, execution);
      return () => execution.budget.run(answerQuery(compiled, input, request.options, execution));
    };
    // As in TypeDB, the one failure that a transaction survives is that of a read which never starts.
    return this.endOnFailure(writes ? () => prepare()() : prepare());
  }

  private changeSchema(query: SchemaQuery, request: QueryRequest): Promise<Answer> {
    if (this.setup.type !== "schema") {
      throw new SandboxError("TSV8", "The query changes the schema, which needs a schema transaction.");
    }
    return this.endOnFailure(async () => {
      const { catalog: before, draft } = this;
      const { state, renames } = applySchemaQuery(before.state, query, request.text, takeCensus(draft.graph, before));
      const after = before.next(state, renames);
      const budget = this.budgetFor(request);
      await budget.run(checkValuesAgainstSchema({ before, after, draft, budget }));
      this.catalog = after;
      return SCHEMA_ANSWER;
    });
  }

  private finishSchema(): Catalog {
    const state = commitSchema(this.catalog.state);
    return state === this.catalog.state ? this.catalog : this.catalog.next(state);
  }

  private budgetFor(request: QueryRequest): Budget {
    return new Budget(this.setup.limits, () => {
      if (this.state === "timed-out")
        throw new SandboxError("TSV17", "The transaction timed out during the query.", 408);
      if (this.state !== "open") throw new SandboxError("TSV13", "The transaction was closed during the query.");
      if (request.isAbandoned()) throw new SandboxError("TSV13", "The client went away during the query.");
    });
  }

  private async endOnFailure(run: () => Promise<Answer>): Promise<Answer> {
    try {
      return await run();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  private end(state: "ended" | "timed-out" = "ended"): void {
    this.state = state;
    clearTimeout(this.timer);
    this.setup.onEnd();
  }
}
