import type * as syntax from "@typeloom/typeql";
import { isReserved, type Span } from "@typeloom/typeql";
import type { Category, Constraint, LabelTerm, TypeTerm, ValueTerm, VariableId } from "../ir/index.ts";
import type { Scope } from "./scope.ts";

export interface DraftNested {
  readonly kind: "or" | "not" | "try";
  readonly blocks: readonly DraftBlock[];
  readonly span: Span;
}

/** What holds for every block of one stage. */
export interface StageContext {
  readonly scope: Scope;
  /** Variables with a lower id come from earlier stages. */
  readonly firstOwnVariable: VariableId;
  readonly writes: boolean;
}

/** A conjunction that is still receiving its constraints. */
export class DraftBlock {
  readonly constraints: Constraint[] = [];
  readonly nested: DraftNested[] = [];
  readonly scope: Scope;

  constructor(
    readonly stage: StageContext,
    readonly span: Span,
    readonly branch?: number,
  ) {
    this.scope = stage.scope;
  }

  static forStage(scope: Scope, span: Span, writes = false): DraftBlock {
    return new DraftBlock({ scope, firstOwnVariable: scope.size, writes }, span);
  }

  /** A block for a pattern inside this one. TypeDB numbers every one except the body of a `not`. */
  inner(kind: DraftNested["kind"], span: Span): DraftBlock {
    return new DraftBlock(this.stage, span, kind === "not" ? undefined : this.scope.nextBranch());
  }

  add(constraint: Constraint): void {
    this.constraints.push(constraint);
    for (const [term, category] of categoriesIn(constraint)) {
      if (typeof term === "number") this.scope.useAs(term, category, constraint.span);
      else if (term.kind === "variable") this.scope.useAs(term.id, category, constraint.span);
    }
  }

  anonymous(span: Span): VariableId {
    return this.scope.declare(undefined, span);
  }

  typeTerm(type: syntax.TypeRef): TypeTerm {
    return type.kind === "variable" ? { kind: "variable", id: this.scope.mention(type) } : labelTerm(this.scope, type);
  }

  /** A role that is named without its relation stands for every role of that name. */
  roleNamed(label: syntax.Label): VariableId {
    const role = this.anonymous(label.span);
    this.add({ kind: "role-name", role, name: nameIn(this.scope, label), span: label.span });
    return role;
  }

  unsupported(span: Span, feature: string): void {
    this.scope.faults.report("unsupported-feature", span, `TypeDB parses ${feature}, but does not implement them.`);
  }
}

export function labelTerm(scope: Scope, type: syntax.Label | syntax.ScopedLabel): LabelTerm {
  const label =
    type.kind === "label" ? nameIn(scope, type) : `${nameIn(scope, type.scope)}:${nameIn(scope, type.role)}`;
  return { kind: "label", label, span: type.span };
}

function nameIn(scope: Scope, { name, span }: syntax.Label): string {
  if (isReserved(name)) {
    scope.faults.report("reserved-word", span, `\`${name}\` is a reserved word, so no type or role has that name.`);
  }
  return name;
}

type Use = readonly [VariableId | TypeTerm | ValueTerm, Category];

// biome-ignore format: a table
function categoriesIn(c: Constraint): readonly Use[] {
  switch (c.kind) {
    case "isa": return [[c.thing, "thing"], [c.type, "thing-type"]];
    case "has": return [[c.owner, "object"], [c.attribute, "attribute"]];
    case "links": return [[c.relation, "object"], [c.player, "object"], [c.role, "role-type"]];
    case "iid": return [[c.thing, "thing"]];
    case "compare": return [[c.left, "attribute-or-value"], [c.right, "attribute-or-value"]];
    case "assign": return [[c.target, "value"]];
    case "sub": return [[c.subtype, "type"], [c.supertype, "type"]];
    case "owns": return [[c.owner, "thing-type"], [c.attribute, "attribute-type"]];
    case "relates": return [[c.relation, "thing-type"], [c.role, "role-type"]];
    case "plays": return [[c.player, "thing-type"], [c.role, "role-type"]];
    case "kind": return [[c.type, "thing-type"]];
    case "label": return [[c.type, "type"]];
    case "role-name": return [[c.role, "role-type"]];
    case "value": return [[c.attribute, "attribute-type"]];
    // A call takes its categories from the signature, and the other two say nothing of them.
    case "call": case "is": case "distinct-links": return [];
  }
}
