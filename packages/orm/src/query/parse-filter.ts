import { invalid } from "../errors.ts";
import type { AttributeField, Link } from "../schema/model.ts";
import { escapePattern } from "../values/pattern.ts";
import {
  child,
  expectArray,
  expectIid,
  expectObject,
  expectOptions,
  expectValue,
  isPlainObject,
  oneOrMany,
} from "./expect.ts";
import { ALWAYS, allOf, anyOf, has, not } from "./filters.ts";
import type { Comparator, Filter, Scope, Test } from "./nodes.ts";
import { Condition, evaluate } from "./operand.ts";
import { attributeIn, linkIn, playing, roleIn, typeIn, unknownField } from "./scope.ts";

const ORDERING = { lt: "<", lte: "<=", gt: ">", gte: ">=" } as const;
const EQUALITY = ["equals", "in", "not", "notIn", "exists"];
const TEXT = ["contains", "startsWith", "endsWith", "like"];

export function optionalFilter(scope: Scope, where: unknown, at = "where"): Filter {
  return where === undefined ? ALWAYS : parseFilter(scope, where, at);
}

export function parseFilter(scope: Scope, where: unknown, at: string): Filter {
  if (typeof where === "function") return evaluate(where, scope, Condition, at).filter;
  return allOf(Object.entries(expectObject(where, at)).map(([key, input]) => entry(scope, key, input, child(at, key))));
}

function entry(scope: Scope, key: string, input: unknown, at: string): Filter {
  // Passing over it would widen the filter, and a `deleteMany` with it.
  if (input === undefined) throw invalid(at, "is undefined: leave it out, or pass null to ask for no value");
  const each = () => expectArray(input, at).map((item, index) => parseFilter(scope, item, child(at, index)));
  switch (key) {
    case "AND":
      return allOf(each());
    case "OR":
      return anyOf(each());
    case "NOT":
      return not(parseFilter(scope, input, at));
    case "iid":
      return anyOf(oneOrMany(input).map((iid) => ({ kind: "iid", iid: expectIid(iid, at) })));
    case "$type": {
      const models = oneOrMany(input).map((label) => typeIn(scope, label, at));
      return anyOf(models.map((model) => ({ kind: "type", model, exact: true })));
    }
  }
  const field = attributeIn(scope, key);
  if (field) return attributeFilter(field, input, at);
  const role = roleIn(scope, key);
  if (role && input === null) return not({ kind: "player", role, filter: ALWAYS });
  if (role) return { kind: "player", role, filter: parseFilter(role.players, input, at) };
  const link = linkIn(scope, key);
  if (link) return linkFilter(link, input, at);
  throw unknownField(scope, at);
}

export function attributeFilter(field: AttributeField, input: unknown, at: string): Filter {
  if (input === null) return not(has({ field }));
  const { valueType } = field;
  const ordered = valueType !== "duration" && valueType !== "boolean";
  const known = [...EQUALITY, ...(ordered ? Object.keys(ORDERING) : []), ...(valueType === "string" ? TEXT : [])];
  if (!isPlainObject(input)) return has({ field }, [{ comparator: "==", values: [expectValue(valueType, input, at)] }]);
  if (Object.keys(input).length === 0) throw invalid(at, `expected a value or one of ${known.join(", ")}`);

  const tests: Test[] = [];
  const others: Filter[] = [];
  for (const [operator, operand] of Object.entries(expectOptions(input, known, at))) {
    const here = child(at, operator);
    if (operator === "exists") {
      others.push(expectValue("boolean", operand, here).value ? has({ field }) : not(has({ field })));
    } else if (operator === "not" || operator === "notIn") {
      others.push(not(has({ field }, [parseTest(field, operator, operand, here)])));
    } else {
      tests.push(parseTest(field, operator, operand, here));
    }
  }
  return allOf(tests.length > 0 ? [has({ field }, tests), ...others] : others);
}

function parseTest({ valueType }: AttributeField, operator: string, operand: unknown, at: string): Test {
  if (operator === "in" || operator === "notIn") {
    const values = expectArray(operand, at).map((item, index) => expectValue(valueType, item, child(at, index)));
    return { comparator: "==", values };
  }
  const value = expectValue(valueType, operand, at);
  if (operator === "startsWith" || operator === "endsWith") {
    const text = escapePattern(String(value.value));
    return {
      comparator: "like",
      values: [{ type: "string", value: operator === "startsWith" ? `^${text}` : `${text}$` }],
    };
  }
  const comparators: Readonly<Record<string, Comparator>> = { ...ORDERING, contains: "contains", like: "like" };
  return { comparator: comparators[operator] ?? "==", values: [value] };
}

function linkFilter(unnarrowed: Link, input: unknown, at: string): Filter {
  const { as, ...quantifiers } = expectOptions(input, ["as", "some", "none", "every"], at);
  const link = playing(unnarrowed, as, child(at, "as"));
  const some = (filter: Filter): Filter => ({ kind: "link", link, filter });
  const filters = Object.entries(quantifiers).map(([quantifier, where]) => {
    const filter = parseFilter([link.relation], where, child(at, quantifier));
    if (quantifier === "some") return some(filter);
    return not(some(quantifier === "none" ? filter : not(filter)));
  });
  return filters.length > 0 ? allOf(filters) : some(ALWAYS);
}
