import { WorkspaceError } from "../../platform/errors.ts";
import { type InstanceRef, instanceAt, rowsOf } from "../rows.ts";
import { describeInstances, type Instance, type Session } from "./describe.ts";
import { requireType } from "./lookup.ts";

export interface Neighbourhood {
  readonly instance: Instance;
  /** The relations in which it plays a role, each with all of its players. */
  readonly relations: readonly Instance[];
  /** It is in more relations than these. */
  readonly truncated: boolean;
}

const MAX_RELATIONS = 200;

/** An instance with everything that is connected to it. */
export async function inspectInstance(session: Session, ref: InstanceRef): Promise<Neighbourhood> {
  const found = await findInstance(session, ref);
  const plays = [...requireType(session.schema, found.type).plays.values()].some(({ role }) => !role.abstract);
  const query = `match $x iid ${found.iid}, isa ${found.type}; $relation links ($x);
    select $relation; distinct; limit ${MAX_RELATIONS + 1};`;
  const rows = plays ? rowsOf(await session.transaction.query(query)) : [];

  const around = rows.slice(0, MAX_RELATIONS).map((row) => instanceAt(row, "relation"));
  const [instance, ...relations] = await describeInstances(session, [found, ...around]);
  if (!instance) throw gone(ref);
  return { instance, relations, truncated: rows.length > MAX_RELATIONS };
}

export async function findInstance({ transaction, schema }: Session, ref: InstanceRef): Promise<InstanceRef> {
  const { label } = requireType(schema, ref.type);
  const [row] = rowsOf(await transaction.query(`match $x iid ${ref.iid}, isa ${label};`));
  if (!row) throw gone(ref);
  return instanceAt(row, "x");
}

function gone({ type }: InstanceRef): WorkspaceError {
  return new WorkspaceError("not-found", `That ${type} is not in the database. It was deleted, or never committed.`);
}
