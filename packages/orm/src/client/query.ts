import type { Session, Statement } from "./session.ts";

export interface Plan<Result> {
  /** What `execute` may send. */
  readonly statements: readonly Statement[];
  execute(session: Session): Promise<Result>;
}

export function mapPlan<From, To>(plan: Plan<From>, convert: (result: From) => To): Plan<To> {
  return { statements: plan.statements, execute: async (session) => convert(await plan.execute(session)) };
}

/** A query that runs when it is first awaited, and not before. A wrong argument makes it reject. */
export class Query<Result> implements Promise<Result> {
  readonly [Symbol.toStringTag] = "Query";
  readonly #session: Session;
  readonly #plan: () => Plan<Result>;
  #result: Promise<Result> | undefined;

  constructor(session: Session, prepare: () => Plan<Result>) {
    this.#session = session;
    try {
      const plan = prepare();
      this.#plan = () => plan;
    } catch (error) {
      this.#plan = () => {
        throw error;
      };
    }
  }

  /** The TypeQL that would be sent. Several queries are each closed by `end;`. */
  toTypeQL(): string {
    const texts = this.#plan().statements.map(({ text }) => text);
    return texts.length === 1 ? texts.join("") : texts.map((text) => `${text}\nend;`).join("\n\n");
  }

  // biome-ignore lint/suspicious/noThenProperty: awaiting a query is what runs it
  then<Next = Result, Recovered = never>(
    onFulfilled?: ((result: Result) => Next | PromiseLike<Next>) | null,
    onRejected?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Next | Recovered> {
    this.#result ??= (async () => this.#plan().execute(this.#session))();
    return this.#result.then(onFulfilled, onRejected);
  }

  catch<Recovered = never>(
    onRejected?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Result | Recovered> {
    return this.then(undefined, onRejected);
  }

  finally(onFinally?: (() => void) | null): Promise<Result> {
    return this.then().finally(onFinally);
  }
}
