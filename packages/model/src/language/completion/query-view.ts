import { parse } from "@typeloom/typeql";
import { TypeIndex } from "../../query/infer/type-index.ts";
import type { TypeSet, VariableType } from "../../query/ir/index.ts";
import { docOf } from "../../schema/declarations.ts";
import type { Schema } from "../../schema/schema.ts";
import { typeText } from "../descriptions.ts";
import type { Cursor } from "./cursor.ts";
import { builtinItems, type CompletionItem, functionItem, typeItems } from "./items.ts";
import { probeVariables } from "./probe.ts";

/** What can be named at a cursor in a query or a function body. */
export class QueryView {
  readonly index: TypeIndex;
  readonly #known: ReadonlyMap<string, VariableType>;

  constructor(
    readonly schema: Schema,
    text: string,
    readonly cursor: Cursor,
  ) {
    this.index = TypeIndex.of(schema);
    this.#known = probeVariables(schema, text, cursor);
  }

  /** What `$name` may hold, or what an instance of the type `name` may be. */
  typeOf(word: string | undefined): VariableType | undefined {
    if (word?.startsWith("$")) return this.#known.get(word.slice(1));
    if (word === undefined || !this.index.find(word)) return undefined;
    return { kind: "instance", types: this.index.sub.sources(this.index.only(word)) };
  }

  typesOf(word: string | undefined): TypeSet | undefined {
    const type = this.typeOf(word);
    return type?.kind === "value" ? undefined : type?.types;
  }

  types(labels: Iterable<string>): CompletionItem[] {
    return typeItems([...labels].flatMap((label) => this.schema.types.get(label) ?? []));
  }

  /** Those that may have one of the `preferred` types come first. Outside a pattern, only bound ones will do. */
  variables(boundOnly = false, preferred?: TypeSet): CompletionItem[] {
    const names = new Set([...this.#known.keys(), ...(boundOnly && this.#known.size > 0 ? [] : this.cursor.variables)]);
    names.delete("_");
    const suits = (name: string) =>
      Number([...(this.typesOf(`$${name}`) ?? [])].some((label) => preferred?.has(label)));
    return [...names]
      .sort((a, b) => suits(b) - suits(a))
      .map((name) => {
        const type = this.#known.get(name);
        return { label: `$${name}`, kind: "variable", detail: type && typeText(this.schema, type) };
      });
  }

  functions(): CompletionItem[] {
    const [query] = parse(`${this.cursor.preamble}distinct;`).queries;
    const own = query?.kind === "pipeline" ? query.functions : [];
    const stored = [...this.schema.functions.values()].filter(
      ({ name }) => !own.some(({ label }) => label.name === name),
    );
    return [
      ...own.map((tree) => functionItem(tree)),
      ...stored.map((each) => functionItem(each.tree, docOf(each))),
      ...builtinItems(),
    ];
  }
}
