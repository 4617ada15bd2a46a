import { type Diagnostic, replaceFix } from "@typeloom/typeql";
import { operandsOf } from "../constraint-variables.ts";
import type { TypeIndex } from "../infer/type-index.ts";
import type { Block, Constraint, Expression, LabelTerm, TypeTerm } from "../ir/index.ts";
import { comparisonHazards } from "./comparison-hazards.ts";
import { crash } from "./lint.ts";
import { valueTypesOf } from "./value-types.ts";

/** `described` is true where TypeDB sends the pattern's structure along with the answers. */
export function* constraintHazards(index: TypeIndex, block: Block, constraint: Constraint, described: boolean) {
  const { span } = constraint;
  const subject = labelOnlySubject(constraint);
  if (subject) {
    const rewrite = `$type label ${subject.label},`;
    const message = `A statement about labels alone, with no variable, crashes TypeDB. Start it with \`${rewrite}\`.`;
    yield crash(span, message, replaceFix("Use a variable", subject.span, rewrite));
  }
  switch (constraint.kind) {
    case "assign":
      yield* remainderHazards(index, block, constraint.expression);
      break;
    case "compare":
      yield* comparisonHazards(index, block, constraint);
      break;
    case "isa":
      if ([...(block.types.get(constraint.thing) ?? [])].some((label) => index.find(label)?.kind === "role")) {
        yield crash(
          span,
          "A role has no instances, and asking for them crashes TypeDB. Find its players with `links`.",
        );
      }
      break;
    case "iid":
      if (isMalformedAttributeIid(constraint.iid)) {
        yield crash(span, "This starts as an attribute's iid does, but is not one, and that crashes TypeDB.");
      }
      break;
    case "relates":
      if (described && constraint.role.kind === "label") {
        const name = constraint.role.label.slice(constraint.role.label.indexOf(":") + 1);
        const fix = replaceFix(`Change to \`${name}\``, constraint.role.span, name);
        yield crash(span, `\`relates\` with a scoped role crashes TypeDB over HTTP. Write \`relates ${name}\`.`, fix);
      }
      break;
    case "call":
      if (new Set(constraint.targets).size < constraint.targets.length) {
        yield crash(span, "Assigning two results of a call to one variable crashes TypeDB. Use two, and compare them.");
      }
  }
}

function labelOnlySubject(constraint: Constraint): LabelTerm | undefined {
  const both = (left: TypeTerm, right: TypeTerm) =>
    left.kind === "label" && right.kind === "label" ? left : undefined;
  switch (constraint.kind) {
    case "sub":
      return both(constraint.subtype, constraint.supertype);
    case "owns":
      return both(constraint.owner, constraint.attribute);
    case "plays":
      return both(constraint.player, constraint.role);
    case "relates":
      return both(constraint.relation, constraint.role);
    case "value":
      return both(constraint.attribute, constraint.attribute);
    default:
      return undefined;
  }
}

/** After `20` come two bytes for the type, one for the value type, and 8 or 17 for the value, as that decides. */
const ATTRIBUTE_IID = /^0x20.{4}(?:(?:0[0124]|28).{16}|0[35-8].{34})$/;

function isMalformedAttributeIid(iid: string): boolean {
  return iid.startsWith("0x20") && !ATTRIBUTE_IID.test(iid);
}

function* remainderHazards(index: TypeIndex, block: Block, expression: Expression): Iterable<Diagnostic> {
  for (const operand of operandsOf(expression)) yield* remainderHazards(index, block, operand);
  if (expression.kind !== "operation" || expression.operator !== "%" || isNeverZero(expression.right)) return;
  if (valueTypesOf(index, block, expression)[0] !== "integer") return;
  const { span, right } = expression;
  if (right.kind === "constant") yield crash(span, "The remainder of an integer divided by zero crashes TypeDB.");
  else {
    const { start, end } = right.span;
    const edits = [
      { span: { start, end: start }, text: "max(abs(" },
      { span: { start: end, end }, text: "), 1)" },
    ];
    const message =
      "TypeDB crashes if this divisor is ever zero. With `max(abs(…), 1)` around it, that gives 0 and all else is the same.";
    yield { ...crash(span, message, { title: "Guard the divisor", edits }), severity: "warning" };
  }
}

function isNeverZero(expression: Expression): boolean {
  const integerOf = (each: Expression) =>
    each.kind === "constant" && each.value.type === "integer" ? each.value.value : 0n;
  if (expression.kind !== "function") return integerOf(expression) !== 0n;
  return expression.name === "max" && expression.arguments.some((argument) => integerOf(argument) > 0n);
}
