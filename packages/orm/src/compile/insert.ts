import type { GivenRow, Statement } from "../client/session.ts";
import type { Assignment, Reference } from "../query/nodes.ts";
import { plainProjection } from "../query/parse-selection.ts";
import type { AttributeField, Model, RoleField } from "../schema/model.ts";
import { givenText, literal, type TypedValue } from "../values/literals.ts";
import { bindAttribute } from "./attributes.ts";
import { compileReference } from "./filter.ts";
import { fetchRow } from "./select.ts";
import { block, SUBJECT, stage, Variables } from "./text.ts";

export interface Player {
  readonly role: RoleField;
  readonly reference: Reference;
}

export function playersOf(assignments: readonly Assignment[]): Player[] {
  return assignments.flatMap((assignment) =>
    assignment.kind === "players" ? assignment.players.map((reference) => ({ role: assignment.field, reference })) : [],
  );
}

/** The stages that find the players, their variables, and the `has` and `links` that write the assignments. */
export function compileAssignments(assignments: readonly Assignment[], variables: Variables) {
  const players = playersOf(assignments).map((player) => ({ ...player, variable: variables.next("p") }));
  const values = assignments.flatMap((assignment) =>
    assignment.kind === "values"
      ? assignment.values.map((value) => `${SUBJECT} has ${assignment.field.label} ${literal(value)}`)
      : [],
  );
  return {
    // A stage for each, since the time to plan one match grows steeply with its variables.
    match: players.flatMap(({ reference, variable }) =>
      stage("match", compileReference(variable, reference, variables)),
    ),
    players: players.map(({ variable }) => variable),
    statements: [...values, ...players.map(({ role, variable }) => `${SUBJECT} links (${role.label}: ${variable})`)],
  };
}

export function compileInsert(model: Model, assignments: readonly Assignment[]): Statement {
  const variables = new Variables();
  const { match, statements } = compileAssignments(assignments, variables);
  const insert = stage("insert", [`${SUBJECT} isa ${model.label}`, ...statements]);
  const fetch = fetchRow({ variable: SUBJECT, types: [model] }, plainProjection([model]), variables);
  return { type: "write", text: [...match, ...insert, ...fetch].join("\n") };
}

/**
 * Instances whose players are found in the same way can share a query. Undefined for one that cannot share,
 * because `given` needs a single type for each player.
 */
export function batchKey(assignments: readonly Assignment[]): string | undefined {
  const players = playersOf(assignments);
  if (players.some(({ reference }) => reference.scope.length > 1)) return undefined;
  const lookup = (reference: Reference) => (reference.kind === "key" ? reference.field.label : "");
  return players.map(({ role, reference }) => `${role.label} ${reference.scope[0]?.label} ${lookup(reference)}`).join();
}

/** One query, planned once, for instances with the same `batchKey`. Each answer has its row's number as `index`. */
export function compileBatch(model: Model, batch: readonly (readonly Assignment[])[]): Statement {
  const variables = new Variables();
  const parameters = ["$index: integer"];
  const match: string[] = [];
  const insert = [`${SUBJECT} isa ${model.label}`];
  const rows = batch.map((_, index): Record<string, GivenRow[string]> => ({ index }));
  const declare = (variable: string, type: string, entryOf: (assignments: readonly Assignment[]) => string | null) => {
    parameters.push(`${variable}: ${type}`);
    for (const [index, row] of rows.entries()) row[variable.slice(1)] = entryOf(batch[index] ?? []);
  };

  for (const [position, { role, reference }] of playersOf(batch[0] ?? []).entries()) {
    const player = variables.next("p");
    const type = reference.scope[0]?.label ?? "";
    const identity = (assignments: readonly Assignment[]) => identityOf(playersOf(assignments)[position]);
    if (reference.kind === "iid") {
      declare(player, type, identity);
      // `given` takes an abstract type to be one of the variable's own, which `insert` then refuses.
      match.push(...stage("match", [`${player} isa ${type}`]));
    } else {
      const [key, attribute] = [variables.next("k"), variables.next("a")];
      declare(key, reference.field.valueType, identity);
      const statements = bindAttribute(player, reference.field, attribute);
      match.push(...stage("match", [`${player} isa ${type}`, ...statements, `${attribute} == ${key}`]));
    }
    insert.push(`${SUBJECT} links (${role.label}: ${player})`);
  }

  for (const field of model.attributes.values()) {
    const counts = batch.map((assignments) => valuesOf(assignments, field).length);
    const [least, most] = [Math.min(...counts), Math.max(...counts)];
    for (let position = 0; position < most; position++) {
      const value = variables.next("v");
      const has = `${SUBJECT} has ${field.label} == ${value}`;
      declare(value, `${field.valueType}${position < least ? "" : "?"}`, (assignments) => {
        const given = valuesOf(assignments, field)[position];
        return given ? givenText(given) : null;
      });
      insert.push(position < least ? has : `try ${block([has])}`);
    }
  }

  const fetch = fetchRow({ variable: SUBJECT, types: [model] }, plainProjection([model]), variables, [
    ["index", "$index"],
  ]);
  const text = [`given ${parameters.join(", ")};`, ...match, ...stage("insert", insert), ...fetch].join("\n");
  return { type: "write", text, rows };
}

function identityOf(player: Player | undefined): string | null {
  if (!player) return null;
  return player.reference.kind === "iid" ? player.reference.iid : givenText(player.reference.value);
}

function valuesOf(assignments: readonly Assignment[], field: AttributeField): readonly TypedValue[] {
  const assignment = assignments.find((candidate) => candidate.field === field);
  return assignment?.kind === "values" ? assignment.values : [];
}
