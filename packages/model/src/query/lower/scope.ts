import type * as syntax from "@typeloom/typeql";
import { type Span, walk } from "@typeloom/typeql";
import type { Faults } from "../faults.ts";
import type { Category, Variable, VariableId } from "../ir/index.ts";
import { nameOf } from "../phrases.ts";
import { describeCategory, narrowCategory } from "./categories.ts";
import type { Signatures } from "./signatures.ts";

/** TypeDB numbers variables with 16 bits. */
const MOST_VARIABLES = 65_535;

interface Draft extends Variable {
  /** False until some statement gives it a category, and `category` means nothing. */
  readonly categorised: boolean;
}

/** The variables of one pipeline while it is lowered, and the names that are in view at the current stage. */
export class Scope {
  #drafts: Draft[] = [];
  #visible = new Map<string, VariableId>();
  #outer: Scope | undefined;
  #branches = 0;
  /** Variables with a reported fault. Whatever else is wrong with them most likely follows from it. */
  readonly suspects = new Set<VariableId>();

  constructor(
    readonly faults: Faults,
    readonly signatures: Signatures,
  ) {}

  /** For a part of a `fetch`, which takes the variables that it mentions as inputs, and changes none of them here. */
  fork(part: syntax.SyntaxNode): Scope {
    const inner = new Scope(this.faults, this.signatures);
    inner.#drafts = this.#drafts.slice();
    inner.#outer = this;
    walk(part, (node) => {
      const id = node.kind === "variable" ? this.#visible.get(node.name) : undefined;
      if (id === undefined || node.kind !== "variable") return;
      inner.#visible.set(node.name, id);
      if (this.suspects.has(id)) inner.suspects.add(id);
    });
    return inner;
  }

  get size(): number {
    return this.#drafts.length;
  }

  nextBranch(): number {
    return this.#branches++;
  }

  declare(name: string | undefined, span: Span, category?: Category, optional = false): VariableId {
    const id = this.#drafts.length;
    this.#drafts.push({ name, span, category: category ?? "attribute-or-value", optional, categorised: !!category });
    if (name !== undefined) this.#visible.set(name, id);
    if (id === MOST_VARIABLES) {
      const message = `TypeDB allows ${MOST_VARIABLES} variables in a query, counting one for each attribute and role that is written out. Split the query with \`end;\`.`;
      this.faults.report("query-too-large", span, message);
    }
    return id;
  }

  /** The variable that a pattern means, which is new unless its name is in view. */
  mention({ name, span }: syntax.Variable): VariableId {
    return name === "_" ? this.declare(undefined, span) : (this.#visible.get(name) ?? this.declare(name, span));
  }

  /** A variable that an earlier stage must have bound. */
  available(variable: syntax.Variable): VariableId | undefined {
    if (!this.isNamed(variable)) return undefined;
    const id = this.#visible.get(variable.name);
    if (id !== undefined) return id;
    if (this.faults.full) return undefined;
    const subject = nameOf(variable);
    const message = this.#drafts.some((draft) => draft.name === variable.name)
      ? `${subject} is not available here: it is local to a nested pattern, or an earlier stage dropped it.`
      : `No earlier stage binds ${subject}.`;
    this.faults.reportUnknown("unavailable-variable", variable.span, message, `$${variable.name}`, this.spellings());
    return undefined;
  }

  isNamed({ name, span }: syntax.Variable): boolean {
    if (name === "_") this.faults.report("anonymous-variable", span, "A variable with a name is needed here.");
    return name !== "_";
  }

  isVisible(name: string): boolean {
    return this.#visible.has(name);
  }

  visible(): VariableId[] {
    return [...this.#visible.values()];
  }

  *spellings(): Iterable<string> {
    for (const name of this.#visible.keys()) yield `$${name}`;
    if (this.#outer) yield* this.#outer.spellings();
  }

  keepVisible(keep: (id: VariableId) => boolean): void {
    for (const [name, id] of this.#visible) if (!keep(id)) this.#visible.delete(name);
  }

  get(id: VariableId): Draft {
    const draft = this.#drafts[id];
    if (!draft) throw new RangeError(`Variable ${id} belongs to another pipeline.`);
    return draft;
  }

  makeOptional(id: VariableId): void {
    this.#drafts[id] = { ...this.get(id), optional: true };
  }

  /** Records that the statement at `span` uses a variable as `category`. */
  useAs(id: VariableId, category: Category, span: Span): void {
    const draft = this.get(id);
    const narrowed = draft.categorised ? narrowCategory(draft.category, category) : category;
    if (!narrowed) {
      if (this.blame(id)) this.#reportMismatch(draft, category, span);
    } else if (!draft.categorised || narrowed !== draft.category) {
      this.#drafts[id] = {
        name: draft.name,
        span: draft.span,
        category: narrowed,
        optional: draft.optional,
        categorised: true,
      };
    }
  }

  /** Marks a variable as faulty. False when it was already, and a second report would be noise. */
  blame(id: VariableId): boolean {
    return this.suspects.size < this.suspects.add(id).size;
  }

  finish(): readonly Variable[] {
    return this.#drafts;
  }

  #reportMismatch(draft: Draft, category: Category, span: Span): void {
    const earlier = draft.category;
    const subject = draft.name === undefined ? "This" : nameOf(draft);
    const message = `${subject} is ${describeCategory(earlier)}, but it is used here as ${describeCategory(category)}.`;
    if ([earlier, category].every((each) => each === "value" || each === "attribute")) {
      const advice = "Compare an attribute with a value using `==`, or take its value with `let`.";
      this.faults.report("attribute-as-value", span, `${message} ${advice}`);
    } else this.faults.report("category-mismatch", span, message);
  }
}
