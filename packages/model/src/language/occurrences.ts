import { isValueType, type Label, type Query, type Span, type SyntaxNode, walk } from "@typeloom/typeql";
import type { Schema } from "../schema/schema.ts";
import { roleUses } from "./role-uses.ts";

/** Something that a schema defines. A role's name is `relation:role`, under the relation that declares it. */
export interface SchemaSymbol {
  readonly kind: "type" | "role" | "function" | "struct";
  readonly name: string;
}

export interface Occurrence {
  readonly symbol: SchemaSymbol;
  /** The name alone: each half of `relation:role` is an occurrence of its own. */
  readonly span: Span;
  readonly declaration: boolean;
  /** Where the query itself defines the function, with `with`. */
  readonly local?: Span;
}

/**
 * The symbols that a query names with a label that is `wanted`. Where a role's name can mean
 * several roles, it occurs once for each.
 */
export function occurrencesIn(schema: Schema, query: Query, wanted: (label: Label) => boolean): Occurrence[] {
  const found: Occurrence[] = [];
  const parents = new Map<SyntaxNode, SyntaxNode | undefined>();
  let roles: ReadonlyMap<number, readonly string[]> | undefined;
  const rolesAt = ({ span }: Label) => {
    roles ??= roleUses(schema, query);
    return roles.get(span.start) ?? [];
  };
  const locals = new Map(query.kind === "pipeline" ? query.functions.map(({ label }) => [label.name, label.span]) : []);

  walk(query, (node, parent) => {
    if (node.kind === "relates") parents.set(node, parent);
    if (node.kind !== "label" || !parent || !wanted(node)) return;
    const declaration = query.kind === "define" && node === labelDefinedBy(parent);
    for (const symbol of symbolsOf(schema, node, parent, parents.get(parent), rolesAt)) {
      const local = symbol.kind === "function" ? locals.get(symbol.name) : undefined;
      found.push({ symbol, span: node.span, declaration, ...(local && { local }) });
    }
  });
  return found;
}

function labelDefinedBy(node: SyntaxNode): Label | undefined {
  const defines = ["type-definition", "function-definition", "struct-definition", "relates"].includes(node.kind);
  return defines && "label" in node && node.label.kind === "label" ? node.label : undefined;
}

function symbolsOf(
  schema: Schema,
  label: Label,
  parent: SyntaxNode,
  grandparent: SyntaxNode | undefined,
  rolesAt: (label: Label) => readonly string[],
): SchemaSymbol[] {
  const { name } = label;
  const one = (kind: SchemaSymbol["kind"], symbolName = name): SchemaSymbol[] => [{ kind, name: symbolName }];
  const roleOf = (relation: string) =>
    one("role", schema.relations.get(relation)?.relates.get(name)?.role.label ?? `${relation}:${name}`);
  switch (parent.kind) {
    case "scoped-label":
      return label === parent.scope ? one("type") : roleOf(parent.scope.name);
    case "relates":
      return grandparent && "label" in grandparent && grandparent.label.kind === "label"
        ? roleOf(grandparent.label.name)
        : [];
    case "undefine-specialisation":
      return label === parent.label ? one("type") : roleOf(parent.label.name);
    case "role-player":
    case "relates-constraint":
    case "plays-constraint":
      return rolesAt(label).flatMap((role) => one("role", role));
    case "call":
      return one(label === parent.label ? "function" : "type");
    case "function-definition":
    case "undefine-function":
      return one("function");
    case "struct-definition":
    case "undefine-struct":
      return one("struct");
    case "value":
    case "value-constraint":
      return isValueType(name) ? [] : one("struct");
    case "named-type":
      return isValueType(name) ? [] : one(schema.structs.has(name) && !schema.types.has(name) ? "struct" : "type");
    case "relabel":
      return label === parent.newLabel ? [] : one("type");
    case "annotation":
    case "alias":
    case "struct":
    case "struct-field":
    case "destructure-statement":
      return [];
    default:
      return one("type");
  }
}
