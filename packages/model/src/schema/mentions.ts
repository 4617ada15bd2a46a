import { isValueType } from "@typeloom/typeql";
import { type CapabilityKind, splitRoleLabel, type TypeDeclaration } from "./declarations.ts";

/**
 * The ways a type can name something. `value` names a struct, `scope` the relation of a played role,
 * and `list` stands for any list, under the name "owns".
 */
export type Mention = CapabilityKind | "as" | "scope" | "list";

type Visit = (named: string, by: string) => void;

const MENTIONS: Record<Mention, (type: TypeDeclaration, visit: Visit) => void> = {
  sub({ sub, label }, visit) {
    if (sub) visit(sub.label, label);
  },
  value({ value, label }, visit) {
    if (value && !isValueType(value.label)) visit(value.label, label);
  },
  owns({ owns, label }, visit) {
    if (owns.size > 0) for (const attribute of owns.keys()) visit(attribute, label);
  },
  list({ owns, label }, visit) {
    if (owns.size > 0) for (const { list } of owns.values()) if (list) visit("owns", label);
  },
  plays({ plays, label }, visit) {
    if (plays.size > 0) for (const role of plays.keys()) visit(role, label);
  },
  scope({ plays, label }, visit) {
    if (plays.size > 0) for (const role of plays.keys()) visit(splitRoleLabel(role).relation, label);
  },
  relates({ relates, label }, visit) {
    if (relates.size > 0) for (const name of relates.keys()) visit(name, label);
  },
  as({ relates, label }, visit) {
    if (relates.size > 0) for (const { specialises } of relates.values()) if (specialises) visit(specialises, label);
  },
};

export function forEachMention(type: TypeDeclaration, visit: (named: string) => void): void {
  for (const mentions of Object.values(MENTIONS)) mentions(type, visit);
}

/** Which types name what, in one of the ways. */
export class MentionIndex {
  /** Most things are named by one type, whose label then stands alone. */
  readonly #mentioners = new Map<string, string | Set<string>>();

  constructor(
    private readonly how: Mention,
    types: Iterable<TypeDeclaration>,
  ) {
    for (const type of types) this.add(type);
  }

  add(type: TypeDeclaration): void {
    MENTIONS[this.how](type, this.#link);
  }

  remove(type: TypeDeclaration): void {
    MENTIONS[this.how](type, this.#unlink);
  }

  of(named: string): ReadonlySet<string> {
    const known = this.#mentioners.get(named) ?? NOBODY;
    return typeof known === "string" ? new Set([known]) : known;
  }

  count(named: string): number {
    const known = this.#mentioners.get(named) ?? NOBODY;
    return typeof known === "string" ? 1 : known.size;
  }

  readonly #link: Visit = (named, by) => {
    const known = this.#mentioners.get(named);
    if (known === undefined) this.#mentioners.set(named, by);
    else if (typeof known === "string") this.#mentioners.set(named, new Set<string>().add(known).add(by));
    else known.add(by);
  };

  readonly #unlink: Visit = (named, by) => {
    const known = this.#mentioners.get(named);
    if (known === by) this.#mentioners.delete(named);
    else if (typeof known === "object") known.delete(by);
  };
}

const NOBODY: ReadonlySet<string> = new Set();
