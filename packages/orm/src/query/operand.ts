import { invalid } from "../errors.ts";
import type { Get } from "../types/shape.ts";
import { isNumeric, type NumericType, type TimeType, type ValueInputs, type ValueType } from "../values/value-types.ts";
import { expectValue } from "./expect.ts";
import { allOf, anyOf, not } from "./filters.ts";
import type { AttributePath, Builtin, Comparator, Expression, Filter, Operator, Scope } from "./nodes.ts";

/** The attributes of a type, and those of its players under each role's name, as the start of expressions. */
export type Operands<S> = AttributeOperands<S> & {
  readonly [Role in keyof Get<S, "roles">]: AttributeOperands<Get<Get<S, "roles">[Role], "players">>;
};

type AttributeOperands<S> = {
  readonly [Name in S extends unknown ? keyof Get<S, "attributes"> : never]: Operand<
    Get<Get<Get<S, "attributes">, Name>, "type"> & ValueType
  >;
};

type Numeric = Operand<NumericType> | ValueInputs[NumericType];
type Comparable<Type extends ValueType> = Type extends NumericType ? Numeric : Operand<Type> | ValueInputs[Type];
type Step<Type> = Type extends NumericType
  ? Numeric
  : Type extends "string"
    ? Comparable<"string">
    : Comparable<"duration">;
type Widened<Type, Other> =
  Other extends Operand<infer OtherType extends NumericType>
    ? "double" extends Type | OtherType
      ? "double"
      : "decimal" extends OtherType
        ? "decimal"
        : Type
    : Type;

const AT = "expression";

export class Condition {
  readonly filter: Filter;

  constructor(filter: Filter) {
    this.filter = filter;
  }

  and(other: Condition): Condition {
    return new Condition(allOf([this.filter, other.filter]));
  }

  or(other: Condition): Condition {
    return new Condition(anyOf([this.filter, other.filter]));
  }

  not(): Condition {
    return new Condition(not(this.filter));
  }
}

/** A value that the database computes. A condition on an attribute that is absent does not hold. */
export class Operand<Type extends ValueType = ValueType> {
  readonly type: Type;
  readonly expression: Expression;

  constructor(type: Type, expression: Expression) {
    this.type = type;
    this.expression = expression;
  }

  eq<T extends ValueType>(this: Operand<T>, other: NoInfer<Comparable<T>>): Condition {
    return compare(this, "==", other);
  }

  ne<T extends ValueType>(this: Operand<T>, other: NoInfer<Comparable<T>>): Condition {
    return compare(this, "!=", other);
  }

  lt<T extends ValueType>(this: Operand<T>, other: NoInfer<Comparable<T>>): Condition {
    return compare(this, "<", other);
  }

  lte<T extends ValueType>(this: Operand<T>, other: NoInfer<Comparable<T>>): Condition {
    return compare(this, "<=", other);
  }

  gt<T extends ValueType>(this: Operand<T>, other: NoInfer<Comparable<T>>): Condition {
    return compare(this, ">", other);
  }

  gte<T extends ValueType>(this: Operand<T>, other: NoInfer<Comparable<T>>): Condition {
    return compare(this, ">=", other);
  }

  contains(this: Operand<"string">, other: Comparable<"string">): Condition {
    return compare(this, "contains", other);
  }

  like(this: Operand<"string">, pattern: string): Condition {
    return compare(this, "like", pattern);
  }

  /** Adds numbers, joins strings, or moves a time on by a duration. */
  plus<T extends Exclude<ValueType, "boolean" | "date">, Other extends Step<T>>(this: Operand<T>, other: Other) {
    return operate<Widened<T, Other>>(this, "+", other);
  }

  minus<T extends NumericType | Exclude<TimeType, "date"> | "duration", Other extends Step<T>>(
    this: Operand<T>,
    other: Other,
  ) {
    return operate<Widened<T, Other>>(this, "-", other);
  }

  times<T extends NumericType, Other extends Numeric>(this: Operand<T>, other: Other) {
    return operate<Widened<T, Other>>(this, "*", other);
  }

  dividedBy(this: Operand<NumericType>, other: Numeric): Operand<"double"> {
    return operate(this, "/", other);
  }

  modulo<T extends NumericType, Other extends Numeric>(this: Operand<T>, other: Other) {
    return operate<Widened<T extends "decimal" ? "double" : T, Other>>(this, "%", other);
  }

  power(this: Operand<NumericType>, other: Numeric): Operand<"double"> {
    return operate(this, "^", other);
  }

  abs<T extends NumericType>(this: Operand<T>): Operand<T> {
    return call(this.type, "abs", this);
  }

  ceil(this: Operand<"double" | "decimal">): Operand<"integer"> {
    return call("integer", "ceil", this);
  }

  floor(this: Operand<"double" | "decimal">): Operand<"integer"> {
    return call("integer", "floor", this);
  }

  round(this: Operand<"double" | "decimal">): Operand<"integer"> {
    return call("integer", "round", this);
  }

  min<T extends NumericType>(this: Operand<T>, other: NoInfer<Operand<T> | ValueInputs[T]>): Operand<T> {
    return call(this.type, "min", this, asOperand(this.type, other));
  }

  max<T extends NumericType>(this: Operand<T>, other: NoInfer<Operand<T> | ValueInputs[T]>): Operand<T> {
    return call(this.type, "max", this, asOperand(this.type, other));
  }

  /** The number of characters. */
  length(this: Operand<"string">): Operand<"integer"> {
    return call("integer", "len", this);
  }
}

function asOperand(type: ValueType, input: unknown): Operand {
  return input instanceof Operand ? input : new Operand(type, { kind: "value", value: expectValue(type, input, AT) });
}

/** A plain number takes the type of what it meets, unless that would cut off its fraction. */
function typeBeside(type: ValueType, input: unknown): ValueType {
  if (type === "double" && typeof input !== "number") return "decimal";
  if (type !== "integer" || /^-?\d+$/.test(String(input))) return type;
  return typeof input === "number" ? "double" : "decimal";
}

function compare(left: Operand, comparator: Comparator, other: unknown): Condition {
  const right = asOperand(typeBeside(left.type, other), other);
  return new Condition({ kind: "compare", comparator, left: left.expression, right: right.expression });
}

function operate<Result>(left: Operand, operator: Operator, other: unknown): Operand<Result & ValueType> {
  const takesDuration = !isNumeric(left.type) && left.type !== "string";
  const right = asOperand(takesDuration ? "duration" : typeBeside(left.type, other), other);
  const type = resultType(operator, left.type, right.type) as Result & ValueType;
  return new Operand(type, { kind: "operation", operator, left: left.expression, right: right.expression });
}

function resultType(operator: Operator, left: ValueType, right: ValueType): ValueType {
  if (!isNumeric(left)) return left;
  if (operator === "/" || operator === "^" || left === "double" || right === "double") return "double";
  if (left === "integer" && right === "integer") return "integer";
  return operator === "%" ? "double" : "decimal";
}

function call<Type extends ValueType>(type: Type, name: Builtin, ...operands: Operand[]): Operand<Type> {
  return new Operand(type, { kind: "call", name, operands: operands.map(({ expression }) => expression) });
}

/** Runs a caller's function on the operands of `scope`, and checks what it gives back. */
export function evaluate<Result>(
  build: CallableFunction,
  scope: Scope,
  expected: abstract new (...parameters: never[]) => Result,
  at: string,
): Result {
  const players = scope
    .flatMap((model) => [...model.roles.values()])
    .map((via) => [via.name, attributeOperands(via.players, via)]);
  const result: unknown = build({ ...Object.fromEntries(players), ...attributeOperands(scope) });
  if (result instanceof expected) return result;
  throw invalid(at, "the function must return what it builds from its argument, such as `x.price.gt(5)`");
}

function attributeOperands(scope: Scope, via?: AttributePath["via"]): Record<string, Operand> {
  const fields = scope.flatMap((model) => [...model.attributes.values()]);
  return Object.fromEntries(
    fields.map((field) => [field.name, new Operand(field.valueType, { kind: "attribute", path: { via, field } })]),
  );
}
