import type { Statement } from "../client/session.ts";
import { ALWAYS, allOf, anyOf } from "../query/filters.ts";
import type { Assignment, Filter, Update } from "../query/nodes.ts";
import { plainProjection } from "../query/parse-selection.ts";
import { playersIn, type Types } from "../query/prune.ts";
import { isMany } from "../schema/cardinality.ts";
import { concreteTypes } from "../schema/hierarchy.ts";
import type { AttributeField, Model, RoleField } from "../schema/model.ts";
import { literal } from "../values/literals.ts";
import { Bindings, bindAttribute } from "./attributes.ts";
import { compileReference, matchOnce } from "./filter.ts";
import { compileAssignments } from "./insert.ts";
import { fetchRow } from "./select.ts";
import { block, collapse, SUBJECT, stage, Variables } from "./text.ts";

const COUNT = "reduce $count = count;";

/** A pattern that may match something the subject holds, and the statement that deletes it. */
interface Removal {
  readonly pattern: readonly string[];
  readonly deletion: string;
  readonly many: boolean;
}

/**
 * One pipeline, so the filter is applied once even when the update changes what it tests. Whatever can fail to
 * match comes before the first delete.
 */
export function compileUpdate(model: Model, filter: Filter, update: Update, gives: "rows" | "count"): Statement {
  const variables = new Variables();
  const { stages, subject } = matchOnce(model, allOf([filter, canHold(model, update)]), variables);

  const added = compileAssignments(update.mode === "remove" ? [] : update.assignments, variables);
  const bindings = new Bindings(SUBJECT, variables);
  const computed = update.computed.map(({ field, expression }) => {
    const variable = variables.next("v");
    return { field, variable, statement: `let ${variable} = ${bindings.expression(expression)}` };
  });
  stages.push(
    ...added.match,
    ...stage("match", [...bindings.statements, ...computed.map(({ statement }) => statement)]),
  );

  const kept = [SUBJECT, ...added.players, ...computed.map(({ variable }) => variable)];
  for (const { pattern, deletion, many } of removalsOf(update, subject.types, variables)) {
    stages.push(...stage("match", [`try ${block(pattern)}`]), ...stage("delete", [`try ${block([deletion])}`]));
    if (many) stages.push(collapse(kept, variables));
  }

  const assigned = computed.map(({ field, variable }) => `${SUBJECT} has ${field.label} == ${variable}`);
  stages.push(...stage("insert", [...added.statements, ...assigned]));
  stages.push(...(gives === "rows" ? fetchRow(subject, plainProjection([model]), variables) : [COUNT]));
  return { type: "write", text: stages.join("\n") };
}

export function compileDelete(model: Model, filter: Filter): Statement {
  const stages = [...matchOnce(model, filter, new Variables()).stages, ...stage("delete", [SUBJECT]), COUNT];
  return { type: "write", text: stages.join("\n") };
}

/** Leaves out the subtypes that have specialised a role which the update writes. */
function canHold(model: Model, { assignments }: Update): Filter {
  const roles = assignments.filter(({ kind }) => kind === "players").map(({ field }) => field.name);
  const all = concreteTypes(model);
  const able = all.filter((type) => roles.every((name) => !type.roles.get(name)?.abstract));
  return able.length === all.length ? ALWAYS : anyOf(able.map((type) => ({ kind: "type", model: type, exact: true })));
}

function removalsOf({ mode, assignments, computed }: Update, types: Types, variables: Variables): Removal[] {
  if (mode === "add") return [];
  if (mode === "remove") return assignments.flatMap((assignment) => namedRemovals(assignment, variables));
  return [...assignments, ...computed]
    .filter(({ field }) => !("role" in field) || playersIn(types, [field]).length > 0)
    .map(({ field }) => ({ ...held(field, variables.next("old")), many: isMany(field) }));
}

function namedRemovals(assignment: Assignment, variables: Variables): Removal[] {
  const narrowed = (narrow: (variable: string) => readonly string[]): Removal => {
    const variable = variables.next("old");
    const { pattern, deletion } = held(assignment.field, variable);
    return { pattern: [...pattern, ...narrow(variable)], deletion, many: false };
  };
  return assignment.kind === "values"
    ? assignment.values.map((value) => narrowed((variable) => [`${variable} == ${literal(value)}`]))
    : assignment.players.map((player) => narrowed((variable) => compileReference(variable, player, variables)));
}

function held(field: AttributeField | RoleField, variable: string): Omit<Removal, "many"> {
  if ("role" in field) {
    const links = `links (${field.label}: ${variable})`;
    return { pattern: [`${SUBJECT} ${links}`], deletion: `${links} of ${SUBJECT}` };
  }
  return { pattern: bindAttribute(SUBJECT, field, variable), deletion: `has ${variable} of ${SUBJECT}` };
}
