import { isReserved, isTypeKind } from "../lexer/words.ts";
import type { TypeKind } from "../syntax/terms.ts";
import type { OldConstraint, OldConstraintOf, OldStatement } from "./old-syntax.ts";

/** What a 2.x schema says of its types, with the pieces of each put together. */
export class OldTypes {
  private readonly constraints = new Map<string, { [Kind in OldConstraint["kind"]]?: OldConstraintOf<Kind>[] }>();
  private readonly roleNames = new Set<string>();

  constructor(statements: readonly OldStatement[]) {
    for (const { label, constraints } of statements) {
      if (!this.has(label.name)) this.constraints.set(label.name, {});
      for (const constraint of constraints) this.add(label.name, constraint.kind, constraint);
    }
  }

  private add<Kind extends OldConstraint["kind"]>(type: string, kind: Kind, constraint: OldConstraintOf<Kind>): void {
    const byKind: { [Each in Kind]?: OldConstraintOf<Each>[] } = this.constraints.get(type) ?? {};
    if (byKind[kind]?.push(constraint) === undefined) byKind[kind] = [constraint];
    const added: OldConstraint = constraint;
    if (added.kind === "relates") this.roleNames.add(added.label.name);
  }

  has(type: string): boolean {
    return this.constraints.has(type);
  }

  declared<Kind extends OldConstraint["kind"]>(type: string, kind: Kind): readonly OldConstraintOf<Kind>[] {
    return this.constraints.get(type)?.[kind] ?? [];
  }

  inherited<Kind extends OldConstraint["kind"]>(type: string, kind: Kind): OldConstraintOf<Kind>[] {
    return this.lineage(type)
      .slice(1)
      .flatMap((supertype) => this.declared(supertype, kind));
  }

  /** The type and then its supertypes, which end with `entity`, `relation` or `attribute` when all are here. */
  lineage(type: string): string[] {
    const lineage = new Set<string>();
    let next: string | undefined = type;
    while (next !== undefined && !lineage.has(next)) {
      lineage.add(next);
      next = this.declared(next, "sub")[0]?.label.name;
    }
    return [...lineage];
  }

  /** When the root is in another file, `value` and `relates` still tell. */
  kindOf(type: string): TypeKind | undefined {
    const lineage = this.lineage(type);
    const says = (kind: OldConstraint["kind"]) => lineage.some((each) => this.declared(each, kind).length > 0);
    return lineage.find(isTypeKind) ?? (says("value") ? "attribute" : says("relates") ? "relation" : undefined);
  }

  valueTypeOf(type: string): string | undefined {
    const name = [...this.declared(type, "value"), ...this.inherited(type, "value")][0]?.label.name;
    return name === "long" ? "integer" : name;
  }

  /** The relation, this one or a supertype, that declares a role. */
  declarerOf(relation: string, role: string): string {
    const declares = (type: string) => this.declared(type, "relates").some(({ label }) => label.name === role);
    return this.lineage(relation).findLast(declares) ?? relation;
  }

  /** The role and those that it overrides. */
  roleLineage(relation: string, role: string): string[] {
    const roles = [role];
    for (const { label, overrides } of this.lineage(relation).flatMap((type) => this.declared(type, "relates"))) {
      if (overrides && label.name === roles.at(-1)) roles.push(overrides.name);
    }
    return roles;
  }

  /** The nearest type that is, or is above, every type that has a matching constraint. */
  commonSupertype(matches: (constraint: OldConstraint) => boolean): string | undefined {
    const types = [...this.constraints].filter(([, all]) => Object.values(all).flat().some(matches));
    const [first = [], ...others] = types.map(([type]) => this.lineage(type));
    return first.find((type) => this.has(type) && others.every((lineage) => lineage.includes(type)));
  }

  /** 3.x reserves more words than 2.x did. */
  newName(name: string): string {
    let renamed = name;
    if (isReserved(name)) {
      do renamed += "_";
      while (this.has(renamed) || this.roleNames.has(renamed));
    }
    return renamed;
  }
}
