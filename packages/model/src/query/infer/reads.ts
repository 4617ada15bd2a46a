import type { TypeKind } from "@typeloom/typeql";
import type { TypeSet } from "../ir/index.ts";

/** A label, or a question that many labels answer, as `allOfKind` and `allRolesNamed` put it. */
export type Topic = string;

export function allOfKind(kind: TypeKind | "role"): Topic {
  return `all ${kind}`;
}

export function allRolesNamed(name: string): Topic {
  return `named ${name}`;
}

/** What inference has asked about a schema. Its result holds for any schema that is the same on these topics. */
export class Reads {
  readonly #topics = new Set<Topic>();
  readonly #sets = new Set<TypeSet>();

  add(read: Topic | TypeSet): void {
    if (typeof read === "string") this.#topics.add(read);
    else this.#sets.add(read);
  }

  includesAny(topics: Iterable<Topic>): boolean {
    for (const topic of topics) {
      if (this.#topics.has(topic)) return true;
      for (const set of this.#sets) if (set.has(topic)) return true;
    }
    return false;
  }
}
