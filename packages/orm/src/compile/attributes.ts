import type { AttributePath, Expression } from "../query/nodes.ts";
import type { AttributeField } from "../schema/model.ts";
import { literal } from "../values/literals.ts";
import type { Variables } from "./text.ts";

/** `has name` matches subtypes of `name` too, but those are fields of their own unless `name` is abstract. */
export function isExact(field: AttributeField): boolean {
  return !field.abstract && field.attribute.subtypes.length > 0;
}

export function bindAttribute(owner: string, field: AttributeField, variable: string): string[] {
  return [`${owner} has ${field.label} ${variable}`, ...(isExact(field) ? [`${variable} isa! ${field.label}`] : [])];
}

/** Binds the attributes that expressions mention. Each attribute, and each role's player, is bound once. */
export class Bindings {
  readonly statements: string[] = [];
  readonly #bound = new Map<string, string>();
  readonly #subject: string;
  readonly #variables: Variables;

  constructor(subject: string, variables: Variables) {
    this.#subject = subject;
    this.#variables = variables;
  }

  attribute({ via, field }: AttributePath): string {
    const owner = via
      ? this.#bind(via.label, "p", (player) => [`${this.#subject} links (${via.label}: ${player})`])
      : this.#subject;
    return this.#bind(`${owner} ${field.label}`, "a", (variable) => bindAttribute(owner, field, variable));
  }

  expression(expression: Expression): string {
    switch (expression.kind) {
      case "value":
        return literal(expression.value);
      case "attribute":
        return this.attribute(expression.path);
      case "operation":
        return `(${this.expression(expression.left)} ${expression.operator} ${this.expression(expression.right)})`;
      case "call":
        return `${expression.name}(${expression.operands.map((operand) => this.expression(operand)).join(", ")})`;
    }
  }

  #bind(key: string, hint: string, statementsOf: (variable: string) => string[]): string {
    const known = this.#bound.get(key);
    if (known) return known;
    const variable = this.#variables.next(hint);
    this.#bound.set(key, variable);
    this.statements.push(...statementsOf(variable));
    return variable;
  }
}
