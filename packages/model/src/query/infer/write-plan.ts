import { replaceFix } from "@typeloom/typeql";
import { constraintVariables } from "../constraint-variables.ts";
import type { Block, Connection, ConstraintOf, NewThing, TypeTerm, ValueTerm, VariableId, Write } from "../ir/index.ts";
import { listOf } from "../phrases.ts";
import { blocksIn } from "../traverse.ts";
import type { Inference } from "./inference.ts";

type Bound = ReadonlySet<VariableId>;
type Comparisons = ReadonlyMap<VariableId, readonly ConstraintOf<"compare">[]>;

/** Turns a typed write stage into instructions: those of its own statements, then those of each `try`. */
export function planWrites(inference: Inference, root: Block, inputs: readonly VariableId[]): Write[] {
  checkNoOptionals(inference, root);
  const bound = new Set(inputs);
  const first = planBlock(inference, root, bound, []);
  const optionals = blocksIn(root).slice(1);
  if (optionals.length > 0) for (const { thing } of first.things) bound.add(thing);
  const rest = optionals.map((block) => {
    const requires = new Set(block.constraints.flatMap(constraintVariables).filter((id) => bound.has(id)));
    return planBlock(inference, block, bound, [...requires]);
  });
  return [first, ...rest];
}

function checkNoOptionals(inference: Inference, { constraints, inputs, binds }: Block): void {
  const optionals = [...inputs, ...binds].filter((id) => inference.variables[id]?.optional);
  for (const id of optionals) {
    const user = constraints.find((constraint) => constraintVariables(constraint).includes(id));
    const message = `${inference.name(id)} may be empty, so a write can use it only inside \`try { … }\`.`;
    if (user) inference.complain([id], "optional-outside-try", user.span, message);
  }
}

function planBlock(inference: Inference, block: Block, bound: Bound, requires: readonly VariableId[]): Write {
  const comparisons = comparisonsByVariable(block);
  const things = new Map<VariableId, NewThing>();
  for (const isa of block.constraints) {
    if (isa.kind !== "isa") continue;
    const earlier = things.get(isa.thing);
    const thing = planThing(inference, block, isa, bound, comparisons);
    if (!thing) inference.suspects.add(isa.thing);
    else if (!earlier) things.set(isa.thing, thing);
    else if (termKey(earlier.type) !== termKey(thing.type)) {
      inference.complain(
        [isa.thing],
        "conflicting-types",
        isa.span,
        `${inference.name(isa.thing)} is given two types.`,
      );
    }
  }

  const connections: Connection[] = [];
  for (const constraint of block.constraints) {
    if (constraint.kind !== "has" && constraint.kind !== "links") continue;
    const ends =
      constraint.kind === "has" ? [constraint.owner, constraint.attribute] : [constraint.relation, constraint.player];
    const missing = ends.find((id) => !bound.has(id) && !things.has(id));
    if (missing !== undefined) {
      inference.complain(
        [missing],
        "unbound-in-write",
        constraint.span,
        `Nothing binds or creates ${inference.name(missing)}.`,
      );
    } else if (constraint.kind === "has") connections.push(constraint);
    else {
      const role = roleOf(inference, block, constraint, bound);
      if (role) connections.push({ ...constraint, role });
    }
  }
  return { requires, things: [...things.values()], connections };
}

function termKey(term: TypeTerm): string | number {
  return term.kind === "label" ? term.label : term.id;
}

function comparisonsByVariable({ constraints }: Block): Comparisons {
  const found = new Map<VariableId, ConstraintOf<"compare">[]>();
  for (const constraint of constraints) {
    if (constraint.kind !== "compare") continue;
    for (const id of constraintVariables(constraint)) if (!found.get(id)?.push(constraint)) found.set(id, [constraint]);
  }
  return found;
}

function planThing(
  inference: Inference,
  block: Block,
  isa: ConstraintOf<"isa">,
  bound: Bound,
  comparisons: Comparisons,
): NewThing | undefined {
  const { thing, type, span } = isa;
  if (bound.has(thing)) return reportIsaOnInput(inference, isa);
  const about = constraintVariables(isa);
  if (type.kind === "variable" && !bound.has(type.id)) {
    inference.complain(about, "missing-type", span, `No earlier stage binds the type ${inference.name(type.id)}.`);
    return undefined;
  }
  const labels = type.kind === "label" ? [type.label] : [...(block.types.get(type.id) ?? [])];
  const kinds = labels.map((label) => inference.index.find(label)?.kind);
  if (kinds.every((kind) => kind === "entity" || kind === "relation")) return { thing, type, value: undefined, span };
  if (kinds.every((kind) => kind === "attribute")) {
    const value = writtenValue(inference, isa, comparisons.get(thing) ?? [], bound);
    return value && { thing, type, value, span };
  }
  const message = kinds.includes("role")
    ? "A role has no instances. Give it a player with `links`."
    : "This type may be an attribute type or not, and the two are created differently. Narrow the `match`.";
  inference.complain(about, "conflicting-types", span, message);
  return undefined;
}

function reportIsaOnInput(inference: Inference, { thing, type, span }: ConstraintOf<"isa">): undefined {
  const name = inference.name(thing);
  const partOfHas = type.kind === "label" && type.span.start === span.start;
  if (partOfHas) {
    const message = `${name} is an attribute that exists already, so \`has\` takes it with no type.`;
    const fix = replaceFix(`Remove \`${type.label}\``, { start: span.start, end: span.end + 1 }, "");
    inference.complain([thing], "isa-on-input", span, message, fix);
  } else {
    const message = `${name} is bound by an earlier stage, and \`isa\` here would create it anew.`;
    inference.complain([thing], "isa-on-input", span, message);
  }
  return undefined;
}

function writtenValue(
  inference: Inference,
  { thing, span }: ConstraintOf<"isa">,
  comparisons: readonly ConstraintOf<"compare">[],
  bound: Bound,
): ValueTerm | undefined {
  const refuse = (message: string, at = span) => void inference.complain([thing], "missing-value", at, message);
  const [comparison, second] = comparisons;
  if (!comparison) return refuse("A new attribute needs a value, written after its type.");
  if (second) return refuse("A new attribute takes one value, and cannot be compared with another.", second.span);
  if (comparison.comparator !== "==") {
    return refuse(
      `A new attribute needs an exact value, which \`${comparison.comparator}\` does not give.`,
      comparison.span,
    );
  }
  const { left, right } = comparison;
  const value = left.kind === "variable" && left.id === thing ? right : left;
  if (value.kind === "constant" || bound.has(value.id)) return value;
  if (inference.suspects.has(value.id)) return undefined;
  return refuse(`No earlier stage binds the value ${inference.name(value.id)}.`, comparison.span);
}

function roleOf(inference: Inference, block: Block, links: ConstraintOf<"links">, bound: Bound): TypeTerm | undefined {
  const { role, player, span } = links;
  if (bound.has(role)) return { kind: "variable", id: role };
  const roles = [...(block.types.get(role) ?? [])];
  const [label] = roles;
  if (label !== undefined && roles.length === 1) return { kind: "label", label, span };
  const message = `${inference.name(player)} could play ${listOf(roles)} here. A write needs exactly one role.`;
  inference.complain(constraintVariables(links), "ambiguous-role", span, message);
  return undefined;
}
