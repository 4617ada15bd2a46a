import { capabilitiesOf, type Schema } from "../src/index.ts";

/** Gives a whole number below `limit`. */
export type Roll = (limit: number) => number;

const LABELS = {
  attribute: ["code", "tag", "size", "mark"],
  entity: ["item", "tool", "drill"],
  relation: ["link", "road", "toll"],
} as const;
const KINDS = ["attribute", "entity", "relation"] as const;
const ROLES = ["source", "target", "start", "finish", "via"];
const CARDS = ["0..", "0..1", "0..3", "1..", "1..1", "1", "1..3", "2..5", "0..", "0..2", "0..0", "3..1"];

export const LITERALS: Readonly<Record<string, readonly string[]>> = {
  integer: ["-3", "0", "2", "5", "10"],
  string: ['""', '"a"', '"ab"', '"m"', '"z"'],
  double: ["-1.5", "0.0", "2", "7.25", "10.0"],
  decimal: ["-1.5dec", "0", "2.0dec", "7.25dec"],
  boolean: ["false", "true"],
  date: ["1999-12-31", "2020-01-01", "2030-06-01"],
  datetime: ["1999-12-31T00:00", "2020-01-01", "2020-01-01T10:00:00.5", "2030-06-01T00:00"],
  "datetime-tz": ["2020-01-01T09:00Z", "2020-01-01T10:00+01:00", "2024-06-01T00:00 Europe/London"],
  duration: ["P1D", "PT24H", "P1Y2M3DT4H5M6.7S"],
};

/** Writes definitions and changes over a few labels, so that they often meet, and sometimes break a rule. */
export class RandomSchemas {
  readonly #valueType: string;

  constructor(readonly roll: Roll) {
    this.#valueType = this.pick(["integer", "string", "integer", "string", ...Object.keys(LITERALS)]);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.roll(items.length)] as Item;
  }

  /** The definitions of one schema, in any order. */
  definitions(): string[] {
    const heads = KINDS.flatMap((kind) =>
      LABELS[kind].map((label, position) => {
        const parts = [`${kind} ${label}${this.roll(position === 0 ? 2 : 12) === 0 ? " @abstract" : ""}`];
        const isSubtype = position > 0 && this.roll(3) > 0;
        if (isSubtype) parts.push(`sub ${LABELS[kind][this.roll(3) ? position - 1 : 0]}`);
        if (kind === "attribute" && (!isSubtype || this.roll(12) === 0)) parts.push(`value ${this.#valueType}`);
        if (kind === "relation" && !isSubtype) parts.push(`relates ${this.pick(ROLES.slice(0, 2))}`);
        return `${parts.join(", ")};`;
      }),
    );
    const shuffled: string[] = [];
    const extras = Array.from({ length: this.roll(5) }, () => this.statement());
    for (const definition of [...heads, ...extras]) shuffled.splice(this.roll(shuffled.length + 1), 0, definition);
    return shuffled;
  }

  /** One type with one annotation or capability. */
  statement(schema?: Schema): string {
    const kind = this.pick(KINDS);
    const label = this.#label(kind, schema);
    if (this.roll(8) === 0)
      return `${label} ${this.pick(["@abstract", "@abstract", "@independent", '@doc("a")', '@meta("k", "v")'])};`;
    if (this.roll(6) === 0) return `${label} sub ${this.#label(kind, schema)}${this.roll(8) ? "" : ' @doc("a")'};`;
    const list = this.roll(14) === 0 ? "[]" : "";
    if (kind === "attribute") {
      return `${label} value ${this.roll(6) ? this.#valueType : this.pick(Object.keys(LITERALS))} ${this.annotations("value")};`;
    }
    if (kind === "relation" && this.roll(4) > 0) {
      const inherited = [...(schema?.relations.get(label)?.supertype?.relates.keys() ?? ROLES.slice(0, 3))];
      const specialises = inherited.length > 0 && this.roll(2) ? ` as ${this.pick(inherited)}${list}` : "";
      return `${label} relates ${this.pick(ROLES)}${list}${specialises} ${this.annotations("relates")};`;
    }
    if (this.roll(3) > 0)
      return `${label} owns ${this.#label("attribute", schema)}${list} ${this.annotations("owns")};`;
    return `${label} plays ${this.pick([...(schema?.roles.keys() ?? []), "link:source"])} ${this.annotations("plays")};`;
  }

  /** A `define`, `redefine` or `undefine` that mostly names what the schema has. */
  change(schema: Schema): string {
    const some = (write: () => string) => Array.from({ length: this.roll(4) ? 1 : 2 }, write).join(" ");
    if (schema.types.size === 0) return `define ${this.definitions().join(" ")}`;
    if (this.roll(2) === 0) return `define ${some(() => this.statement(schema))}`;
    return this.roll(2)
      ? `undefine ${some(() => this.#undefinition(schema))}`
      : `redefine ${this.#redefinition(schema)}`;
  }

  annotations(place: string, count = this.pick([0, 1, 1, 1, 1, 2])): string {
    const names = {
      value: ["range", "range", "values", "values", "regex"],
      owns: ["card", "card", "card", "key", "unique", "range", "values", "regex", "doc", "distinct"],
      relates: ["card", "card", "card", "abstract", "abstract", "doc", "distinct"],
    }[place] ?? ["card", "card", "doc"];
    return Array.from({ length: count }, () => this.#annotation(this.pick(names))).join(" ");
  }

  #annotation(name: string): string {
    const literals = LITERALS[this.roll(15) ? this.#valueType : "integer"] ?? [];
    const low = this.roll(literals.length - 1);
    const [min, max] = [literals[low], this.pick(literals.slice(low + 1))];
    const listed = literals.filter((literal) => literal === min || this.roll(2));
    if (name === "card") return `@card(${this.pick(CARDS)})`;
    if (name === "range") return `@range(${this.pick([`${min}..${max}`, `${min}..${max}`, `${min}..`, `..${max}`])})`;
    if (name === "values") return `@values(${(this.roll(6) ? listed : listed.toReversed()).join(", ")})`;
    if (name === "regex") return `@regex("${this.pick(["^a", "b$", ".*"])}")`;
    return name === "doc" ? `@doc("${this.pick(["a", "b"])}")` : `@${name}`;
  }

  #label(kind: keyof typeof LABELS, schema: Schema | undefined): string {
    const existing = [...(schema?.types.values() ?? [])].filter((type) => type.kind === kind).map(({ label }) => label);
    return this.pick(existing.length > 0 ? existing : LABELS[kind]);
  }

  #element(schema: Schema) {
    const { declared } = this.pick([...schema.types.values()]);
    const capabilities = capabilitiesOf(declared);
    const capability = capabilities.length > 0 && this.roll(6) > 0 ? this.pick(capabilities) : undefined;
    const head = capability && `${capability.kind} ${capability.label}${capability.list ? "[]" : ""}`;
    const annotation = (capability ?? declared).annotations.find(() => this.roll(3) > 0);
    return { declared, capability, head, annotation };
  }

  #undefinition(schema: Schema): string {
    const { declared, capability, head, annotation } = this.#element(schema);
    const { label } = declared;
    if (annotation)
      return `@${annotation.name}${annotation.name === "meta" ? '("k")' : ""} from ${label} ${head ?? ""};`;
    if (capability?.specialises && this.roll(2)) return `as ${capability.specialises} from ${label} ${head};`;
    return head ? `${head} from ${label};` : `${label};`;
  }

  #redefinition(schema: Schema): string {
    const { declared, capability, head, annotation } = this.#element(schema);
    const { kind, label } = declared;
    if (!capability) return `${label} label ${this.pick([...LABELS[kind], `new-${kind}`])};`;
    if (annotation) return `${label} ${head} ${this.#annotation(annotation.name)};`;
    if (capability.kind === "sub") return `${label} sub ${this.#label(kind, schema)};`;
    if (capability.kind === "value") return `${label} value ${this.pick(Object.keys(LITERALS))};`;
    if (capability.specialises && !capability.list && this.roll(2)) return `${label} ${head} as ${this.pick(ROLES)};`;
    if (capability.kind === "relates" && this.roll(2)) return `${label}:${capability.label} label ${this.pick(ROLES)};`;
    return `${label} ${capability.kind} ${capability.label}${capability.list || capability.kind === "plays" ? "" : "[]"};`;
  }
}
