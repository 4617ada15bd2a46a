import { invalid } from "../errors.ts";
import type { Model } from "../schema/model.ts";
import { validate } from "../validators/validate.ts";
import { inputValidator, membersValidator, patchValidator } from "../validators/validators.ts";
import type { Value } from "../values/value-types.ts";
import { child, expectObject, type Options, oneOrMany } from "./expect.ts";
import type { Assignment, Update } from "./nodes.ts";
import { evaluate, Operand } from "./operand.ts";
import { parseReference } from "./parse-reference.ts";
import { typeIn } from "./scope.ts";

/** The fields of a new instance, with its defaults. */
export function parseInsert(model: Model, data: unknown, at: string): Assignment[] {
  const assignments = assignmentsOf(model, validate(inputValidator(model), withoutIdentity(model, data, at), at), at);
  const hasPlayer = assignments.some((assignment) => assignment.kind === "players" && assignment.players.length > 0);
  if (model.kind === "relation" && !hasPlayer) {
    throw invalid(at, `a ${model.label} needs a player: TypeDB drops a relation that has none`);
  }
  return assignments;
}

export function parsePatch(model: Model, patch: unknown, at: string): Update {
  const computed: Update["computed"][number][] = [];
  const plain: [string, unknown][] = [];
  for (const [name, input] of Object.entries(withoutIdentity(model, patch, at))) {
    const field = model.attributes.get(name);
    if (typeof input === "function" && field && !field.abstract && field.max === 1) {
      computed.push({ field, expression: evaluate(input, [model], Operand, child(at, name)).expression });
    } else {
      plain.push([name, input]);
    }
  }
  const fields = validate(patchValidator(model), Object.fromEntries(plain), at);
  return { mode: "set", assignments: assignmentsOf(model, fields, at), computed };
}

export function parseMembers(model: Model, mode: "add" | "remove", members: unknown, at: string): Update {
  const lists = Object.entries(expectObject(members, at)).map(([name, input]) => [name, oneOrMany(input)]);
  const fields = validate(membersValidator(model), Object.fromEntries(lists), at);
  return { mode, assignments: assignmentsOf(model, fields, at), computed: [] };
}

/** Data may be a whole row, as in `{ ...row, title }`, whose iid and type are not fields to write. */
function withoutIdentity(model: Model, data: unknown, at: string): Options {
  const given = expectObject(data, at);
  if (given.iid === undefined || given.$type === undefined) return given;
  const { iid: _, $type, ...fields } = given;
  typeIn([model], $type, child(at, "$type"));
  return fields;
}

/** `fields` has passed a validator, so its attributes hold parsed values. */
function assignmentsOf(model: Model, fields: Options, at: string): Assignment[] {
  const assignments: Assignment[] = [];
  for (const field of model.attributes.values()) {
    const input = fields[field.name];
    if (input === undefined) continue;
    const values = oneOrMany(input ?? []).map((value) => ({ type: field.valueType, value: value as Value }));
    assignments.push({ kind: "values", field, values });
  }
  for (const field of model.roles.values()) {
    const input = fields[field.name];
    if (input === undefined) continue;
    const players = oneOrMany(input ?? []).map((ref) => parseReference(field.accepts, ref, child(at, field.name)));
    assignments.push({ kind: "players", field, players });
  }
  return assignments;
}
