import type * as syntax from "@typeloom/typeql";
import type { Span } from "@typeloom/typeql";
import type { Faults } from "../faults.ts";
import type { Category, Variable, VariableId } from "../ir/index.ts";
import { nameOf } from "../phrases.ts";
import { describeCategory, narrowCategory } from "./categories.ts";
import type { Signatures } from "./signatures.ts";

/** TypeDB numbers variables with 16 bits. */
const MOST_VARIABLES = 65_535;

interface Draft {
  readonly name: string | undefined;
  readonly span: Span;
  category: Category | undefined;
  optional: boolean;
}

/** The variables of one pipeline while it is lowered, and the names that are in view at the current stage. */
export class Scope {
  #drafts: Draft[] = [];
  #visible = new Map<string, VariableId>();
  #branches = 0;
  /** Variables with a reported fault. Whatever else is wrong with them most likely follows from it. */
  suspects = new Set<VariableId>();

  constructor(
    readonly faults: Faults,
    readonly signatures: Signatures,
  ) {}

  /** For a pipeline inside `fetch`, which sees these variables and changes none of them. */
  fork(): Scope {
    const inner = new Scope(this.faults, this.signatures);
    inner.#drafts = this.#drafts.map((draft) => ({ ...draft }));
    inner.#visible = new Map(this.#visible);
    inner.suspects = new Set(this.suspects);
    return inner;
  }

  get size(): number {
    return this.#drafts.length;
  }

  nextBranch(): number {
    return this.#branches++;
  }

  declare(name: string | undefined, span: Span, category?: Category, optional = false): VariableId {
    const id = this.#drafts.push({ name, span, category, optional }) - 1;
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
  }

  keepVisible(keep: (id: VariableId) => boolean): void {
    for (const [name, id] of this.#visible) if (!keep(id)) this.#visible.delete(name);
  }

  get(id: VariableId): Readonly<Draft> {
    return this.#draft(id);
  }

  makeOptional(id: VariableId): void {
    this.#draft(id).optional = true;
  }

  /** Records that the statement at `span` uses a variable as `category`. */
  useAs(id: VariableId, category: Category, span: Span): void {
    const draft = this.#draft(id);
    const earlier = draft.category ?? category;
    const narrowed = narrowCategory(earlier, category);
    if (narrowed) draft.category = narrowed;
    else if (this.blame(id)) this.#reportMismatch(draft, earlier, category, span);
  }

  /** Marks a variable as faulty. False when it was already, and a second report would be noise. */
  blame(id: VariableId): boolean {
    return this.suspects.size < this.suspects.add(id).size;
  }

  finish(): Variable[] {
    return this.#drafts.map(({ name, category, optional, span }) => ({
      name,
      category: category ?? "attribute-or-value",
      optional,
      span,
    }));
  }

  #reportMismatch(draft: Draft, earlier: Category, category: Category, span: Span): void {
    const subject = draft.name === undefined ? "This" : nameOf(draft);
    const message = `${subject} is ${describeCategory(earlier)}, but it is used here as ${describeCategory(category)}.`;
    if ([earlier, category].every((each) => each === "value" || each === "attribute")) {
      const advice = "Compare an attribute with a value using `==`, or take its value with `let`.";
      this.faults.report("attribute-as-value", span, `${message} ${advice}`);
    } else this.faults.report("category-mismatch", span, message);
  }

  #draft(id: VariableId): Draft {
    const draft = this.#drafts[id];
    if (!draft) throw new RangeError(`Variable ${id} belongs to another pipeline.`);
    return draft;
  }
}
