import { Catalog } from "../catalog/catalog.ts";
import { SandboxError } from "../errors.ts";
import { checkChangedCardinalities } from "../integrity/cardinality.ts";
import { cleanUp } from "../integrity/clean-up.ts";
import { settleSchemaChange } from "../integrity/schema-change.ts";
import { checkSize } from "../integrity/writer.ts";
import type { Limits } from "../limits.ts";
import type { DatabaseStorage } from "../persistence/storage.ts";
import { Budget } from "../runtime/budget.ts";
import { Queue } from "../runtime/queue.ts";
import { PAUSE, type Work } from "../runtime/stream.ts";
import { emptySchemaState, loadSchemaState, schemaText } from "../schema/index.ts";
import type { Change } from "../store/concepts.ts";
import { Draft } from "../store/draft.ts";
import { Graph } from "../store/graph.ts";
import { type Footprint, findConflict, footprintOf } from "./conflicts.ts";
import { SchemaLock } from "./schema-lock.ts";

/**
 * A point in a database's history. It links only to later ones, so the changes that no open
 * transaction could conflict with are left to the garbage collector.
 */
interface Moment {
  next?: { readonly changes: readonly Change[]; readonly moment: Moment; footprint?: Footprint };
}

/** A committed state. It never changes, so a transaction reads it without locks. */
export interface Snapshot {
  readonly catalog: Catalog;
  readonly graph: Graph;
  readonly moment: Moment;
}

export class Database {
  readonly lock = new SchemaLock();
  private readonly commits = new Queue();

  private constructor(
    private readonly storage: DatabaseStorage,
    private readonly limits: Limits,
    private latest: Snapshot,
    private nextId: number,
  ) {}

  static load(storage: DatabaseStorage, limits: Limits): Promise<Database> {
    const budget = Budget.unlimited();
    function* load(): Work<Database> {
      const { schema, nextId, facts } = storage.read();
      const catalog = new Catalog(schema ? loadSchemaState(schema.text) : emptySchemaState(), schema?.typeIds);
      const graph = new Graph();
      for (const fact of facts) {
        graph.add(fact);
        if (budget.tick()) yield PAUSE;
      }
      return new Database(storage, limits, { catalog, graph, moment: {} }, nextId);
    }
    return budget.run(load());
  }

  get head(): Snapshot {
    return this.latest;
  }

  draftOf(base: Snapshot): Draft {
    return new Draft(base.graph, () => this.nextId++);
  }

  /** Resolves once the changes are durable, and only then lets new transactions see them. */
  async commit(base: Snapshot, draft: Draft, catalog: Catalog): Promise<void> {
    const budget = Budget.unlimited();
    const schemaChanged = catalog !== base.catalog;
    if (!schemaChanged && draft.changes.length === 0) return;
    // TypeDB counts before it cleans up, so a relation that lacks a required player is refused, not dropped.
    await budget.run(checkChangedCardinalities(draft, catalog, budget));
    if (schemaChanged) await budget.run(settleSchemaChange({ before: base.catalog, after: catalog, draft, budget }));
    await budget.run(cleanUp(draft, catalog, budget));

    await this.commits.run(async () => {
      const { graph, changes } = base === this.latest ? draft : await budget.run(this.rebase(base, draft, budget));
      const schema = schemaChanged ? () => ({ text: schemaText(catalog.state), typeIds: catalog.ids() }) : undefined;
      await this.storage.write({ changes, nextId: this.nextId, schema });
      const moment = {};
      this.latest.moment.next = { changes, moment };
      this.latest = { catalog, graph, moment };
    });
  }

  /** The schema lock sees to it that the commits since `base` changed only data. */
  private *rebase(base: Snapshot, draft: Draft, budget: Budget): Work<Draft> {
    const { catalog } = base;
    const ours = yield* footprintOf(draft.changes, catalog, budget);
    for (let commit = base.moment.next; commit; commit = commit.moment.next) {
      commit.footprint ??= yield* footprintOf(commit.changes, catalog, budget);
      const conflict = findConflict(ours, commit.footprint);
      if (conflict) {
        const cause = `The commit has an isolation conflict: a transaction that committed meanwhile ${conflict}.`;
        throw new SandboxError("STC2", `${cause} Nothing was written, so it can be tried again.`);
      }
    }
    const rebased = this.draftOf(this.latest);
    for (const change of draft.changes) {
      rebased.replay(change);
      if (budget.tick()) yield PAUSE;
    }
    yield* cleanUp(rebased, catalog, budget);
    checkSize(rebased.graph, Math.max(this.limits.facts, this.latest.graph.statistics.facts));
    return rebased;
  }
}
