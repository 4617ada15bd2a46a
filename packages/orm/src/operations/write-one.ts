import type { Plan } from "../client/query.ts";
import type { Answer, Session, Statement } from "../client/session.ts";
import { compileReference } from "../compile/filter.ts";
import { SUBJECT, stage, Variables } from "../compile/text.ts";
import { conceptRowsOf, plainValue } from "../decode/concept-rows.ts";
import { KeyViolationError, NotFoundError } from "../errors.ts";
import type { Reference } from "../query/nodes.ts";
import { describeReference } from "../query/parse-reference.ts";

/** The iid of the referenced instance. Throws when there is none, or when an implicit key names several. */
export async function findIid(session: Session, reference: Reference): Promise<string> {
  const match = stage("match", compileReference(SUBJECT, reference, new Variables()));
  const [found, other] = conceptRowsOf(await session.run({ type: "read", text: [...match, "limit 2;"].join("\n") }));
  if (!found) throw new NotFoundError(`There is no ${describeReference(reference)}`);
  if (other) throw new KeyViolationError(`There is more than one ${describeReference(reference)}`);
  return String(plainValue(found.x));
}

export async function requireAll(session: Session, references: readonly Reference[]): Promise<void> {
  for (const reference of references) await findIid(session, reference);
}

export function isImplicit(reference: Reference): boolean {
  return reference.kind === "key" && reference.field.implicitKey;
}

/**
 * A write that does nothing unless all its references match. It is one request when they do, and when `read`
 * finds no result they are looked up to say which is missing.
 */
export function writeOne<Result>(
  statement: Statement,
  references: readonly Reference[],
  read: (answer: Answer) => Result | undefined,
  otherwise: () => Result,
): Plan<Result> {
  const implicit = references.filter(isImplicit);
  async function write(session: Session): Promise<Answer> {
    await requireAll(session, implicit);
    return session.run(statement);
  }
  return {
    statements: [statement],
    async execute(session) {
      const result = read(await (implicit.length > 0 ? session.atomic({}, write) : write(session)));
      if (result !== undefined) return result;
      await requireAll(session, references);
      return otherwise();
    },
  };
}
