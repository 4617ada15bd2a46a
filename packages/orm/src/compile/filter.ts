import { allOf, isReferenced, NEVER } from "../query/filters.ts";
import type { Filter, Reference, Test } from "../query/nodes.ts";
import { prune, type Types } from "../query/prune.ts";
import { isMany } from "../schema/cardinality.ts";
import { concreteTypes } from "../schema/hierarchy.ts";
import type { AttributeField, Link, Model } from "../schema/model.ts";
import { literal, quote } from "../values/literals.ts";
import { Bindings, bindAttribute, isExact } from "./attributes.ts";
import { keepApart, partsOf } from "./keep-apart.ts";
import { block, collapse, disjunction, SUBJECT, stage, type Variables } from "./text.ts";

/** The time to plan an `or` of `has` grows with the square of its branches. One of `let` stays cheap. */
const MAX_BRANCHES = 16;

/** A variable that earlier stages have bound, and the concrete types that it may hold. */
export interface Bound {
  readonly variable: string;
  readonly types: Types;
}

/** The stages that give one row for each instance of `model` that passes the filter. */
export function matchOnce(model: Model, asked: Filter, variables: Variables): { stages: string[]; subject: Bound } {
  const all = concreteTypes(model);
  const { filter, types } = prune(asked, all);
  if (filter === NEVER) {
    return {
      stages: [...stage("match", [`${SUBJECT} isa ${model.label}`]), "limit 0;"],
      subject: { variable: SUBJECT, types: all },
    };
  }
  const statements = new Set(compileFilter(SUBJECT, allOf([{ kind: "type", model, exact: false }, filter]), variables));
  const stages = [...stage("match", [...statements]), ...(mayRepeat(filter) ? [collapse([SUBJECT], variables)] : [])];
  return { stages, subject: { variable: SUBJECT, types } };
}

export function compileReference(subject: string, reference: Reference, variables: Variables): readonly string[] {
  return compileFilter(subject, isReferenced(reference), variables);
}

/** Binds `relation` to each relation of the link that `player` is in, and that passes the filter. */
export function compileLink(
  relation: string,
  link: Link,
  player: string,
  filter: Filter,
  variables: Variables,
): string[] {
  return [
    `${relation} isa ${link.relation.label}`,
    ...disjunction(link.roles.map((role) => [`${relation} links (${role.label}: ${player})`])),
    ...compileFilter(relation, keepApart(filter, link.roles), variables),
  ];
}

export function compileFilter(subject: string, filter: Filter, variables: Variables): readonly string[] {
  const nested = (inner: Filter) => compileFilter(subject, inner, variables);
  switch (filter.kind) {
    case "and":
      return partsOf(keepApart(filter, [])).flatMap(nested);
    case "or":
      return disjunction(filter.filters.map(nested));
    case "not":
      return [`not ${block(nested(filter.filter))}`];
    case "iid":
      return [`${subject} iid ${filter.iid}`];
    case "iid-after":
      return [`iid(${subject}) > ${quote(filter.iid)}`];
    case "type":
      return [`${subject} ${filter.exact ? "isa!" : "isa"} ${filter.model.label}`];
    case "has":
      return compileHas(subject, filter, variables);
    case "player": {
      const player = variables.next("p");
      return [`${subject} links (${filter.role.label}: ${player})`, ...compileFilter(player, filter.filter, variables)];
    }
    case "link":
      return compileLink(variables.next("r"), filter.link, subject, filter.filter, variables);
    case "compare": {
      const bindings = new Bindings(subject, variables);
      const comparison = `${bindings.expression(filter.left)} ${filter.comparator} ${bindings.expression(filter.right)}`;
      return [...bindings.statements, comparison];
    }
  }
}

function compileHas(
  subject: string,
  { field, tests }: Filter & { kind: "has" },
  variables: Variables,
): readonly string[] {
  if (field.valueType === "datetime-tz" && tests.some(({ comparator }) => comparator !== "==")) {
    return compileInstantTests(subject, field, tests, variables);
  }
  const [only] = tests;
  // With a value in each `has`, TypeDB looks the owners up. With a variable, it tries every value on every owner.
  if (only && tests.length === 1 && only.values.length <= MAX_BRANCHES && !isExact(field)) {
    return disjunction(
      only.values.map((value) => [`${subject} has ${field.label} ${only.comparator} ${literal(value)}`]),
    );
  }
  const attribute = variables.next("a");
  return [
    ...bindAttribute(subject, field, attribute),
    ...tests.flatMap(({ comparator, values }) => {
      if (values.length === 1) return values.map((value) => `${attribute} ${comparator} ${literal(value)}`);
      const member = variables.next("v");
      return [
        ...disjunction(values.map((value) => [`let ${member} = ${literal(value)}`])),
        `${attribute} ${comparator} ${member}`,
      ];
    }),
  ];
}

/** TypeDB's index misses an instant at the end of a range when its zone differs. A copy of the value avoids it. */
function compileInstantTests(subject: string, field: AttributeField, tests: readonly Test[], variables: Variables) {
  const [attribute, instant] = [variables.next("a"), variables.next("v")];
  return [
    ...bindAttribute(subject, field, attribute),
    `let ${instant} = ${attribute}`,
    ...tests.flatMap(({ comparator, values }) =>
      disjunction(values.map((value) => [`${instant} ${comparator} ${literal(value)}`])),
    ),
  ];
}

/** Whether one instance could match in more than one way. */
function mayRepeat(filter: Filter): boolean {
  switch (filter.kind) {
    case "and":
      return filter.filters.some(mayRepeat);
    case "has":
      return isMany(filter.field) || filter.tests.some(({ values }) => values.length > 1);
    case "not":
    case "iid":
    case "iid-after":
    case "type":
      return false;
    case "or":
    case "player":
    case "link":
    case "compare":
      return true;
  }
}
