import type { TypeDeclaration } from "../declarations.ts";

/** Tells which types are their own supertypes. Each `sub` is followed once, however many types are asked about. */
export class Cycles {
  readonly #types: ReadonlyMap<string, TypeDeclaration>;
  readonly #verdicts = new Map<TypeDeclaration, boolean>();

  constructor(types: ReadonlyMap<string, TypeDeclaration>) {
    this.#types = types;
  }

  includes(type: TypeDeclaration): boolean {
    if (!this.#supertype(type)?.sub) return false;
    const path: TypeDeclaration[] = [];
    let above: TypeDeclaration | undefined = type;
    for (; above?.sub && !this.#verdicts.has(above); above = this.#supertype(above)) {
      this.#verdicts.set(above, false);
      path.push(above);
    }
    const cycleStart = above ? path.indexOf(above) : -1;
    if (cycleStart >= 0) for (const member of path.slice(cycleStart)) this.#verdicts.set(member, true);
    return this.#verdicts.get(type) ?? false;
  }

  #supertype(type: TypeDeclaration): TypeDeclaration | undefined {
    const supertype = type.sub && this.#types.get(type.sub.label);
    return supertype?.kind === type.kind ? supertype : undefined;
  }
}
