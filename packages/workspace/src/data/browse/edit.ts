import type { ObjectType } from "@typeloom/model";
import { printLiteral } from "@typeloom/typeql";
import { WorkspaceError } from "../../platform/errors.ts";
import { type InstanceRef, instanceAt, rowsOf } from "../rows.ts";
import type { Session } from "./describe.ts";
import type { EditInput } from "./inputs.ts";
import { findInstance } from "./inspect.ts";
import { requireAllowedValue, requireOwns, requireType, requireValue } from "./lookup.ts";

type Link = EditInput["add"]["links"][number];

/** Adds or changes an instance inside a write transaction, whose commit checks the cardinalities. */
export async function editInstance(session: Session, { iid, add, remove, ...input }: EditInput): Promise<InstanceRef> {
  const { transaction, schema } = session;
  const type = requireType(schema, input.type);
  if (!iid && type.kind === "relation" && add.links.length === 0) {
    throw new WorkspaceError("invalid", `Choose at least one player: TypeDB does not keep a ${type.label} with none.`);
  }
  const values = add.attributes.map(({ type: label, text }) => {
    const owns = requireOwns(type, label);
    return `$x has ${owns.attribute.label} ${printLiteral(requireAllowedValue(owns, text))};`;
  });

  const [created] = iid ? [] : rowsOf(await transaction.query(`insert $x isa ${type.label};`));
  const instance = created
    ? instanceAt(created, "x")
    : await findInstance(session, { iid: iid ?? "", type: type.label });
  const self = `match $x iid ${instance.iid}, isa! ${type.label};`;
  const change = async (subject: string, query: string) => {
    if (rowsOf(await transaction.query(`${self} ${query}`)).length > 0) return;
    throw new WorkspaceError(
      "conflict",
      `Someone else has changed ${subject}. Nothing was saved: reload and try again.`,
    );
  };

  for (const { type: label, text } of remove.attributes) {
    const owns = requireOwns(type, label);
    const literal = printLiteral(requireValue(owns, text));
    await change(label, `$x has $old; $old isa! ${owns.attribute.label}; $old == ${literal}; delete has $old of $x;`);
  }
  if (values.length > 0) await change(type.label, `insert ${values.join(" ")}`);
  // New players come first, since a relation that is left with none is deleted.
  for (const link of add.links) {
    const { player, links } = linkParts(session, type, link);
    await change(link.role, `${player} insert $x ${links};`);
  }
  for (const link of remove.links) {
    const { player, links } = linkParts(session, type, link);
    await change(link.role, `${player} $x ${links}; delete ${links} of $x;`);
  }
  return instance;
}

function linkParts({ schema }: Session, type: ObjectType, { role, player }: Link) {
  const relates = type.kind === "relation" ? type.relates.get(role) : undefined;
  if (!relates) throw new WorkspaceError("invalid", `${type.label} has no role named ${role}.`);
  return {
    player: `$player iid ${player.iid}, isa! ${requireType(schema, player.type).label};`,
    links: `links (${relates.role.name}: $player)`,
  };
}

/** With `relations`, those in which it plays a role go too. Without, they stay, unless a role requires it. */
export async function deleteInstance(session: Session, ref: InstanceRef, relations: boolean): Promise<void> {
  const { iid, type } = await findInstance(session, ref);
  const self = `match $x iid ${iid}, isa! ${type};`;
  if (relations && requireType(session.schema, type).plays.size > 0) {
    await session.transaction.query(
      `${self} $relation links ($x); select $relation; distinct; delete $relation; reduce $n = count;`,
    );
  }
  await session.transaction.query(`${self} delete $x;`);
}
