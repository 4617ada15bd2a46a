import { isReserved } from "../lexer/words.ts";
import type { Annotated, Annotation } from "../syntax/annotations.ts";
import type { Definition, SchemaQuery } from "../syntax/definitions.ts";
import type { Conjunction, DeleteTry, Disjunction, Negation, Optional } from "../syntax/patterns.ts";
import type * as pipelines from "../syntax/pipelines.ts";
import type { SyntaxNode } from "../syntax/script.ts";

/** The nodes that may take several lines. */
export type BlockNode =
  | SchemaQuery
  | Definition
  | Conjunction
  | Disjunction
  | Negation
  | Optional
  | DeleteTry
  | pipelines.Pipeline
  | pipelines.PatternStage
  | pipelines.DeleteStage
  | pipelines.FunctionBody
  | pipelines.FetchStage
  | pipelines.FetchEntry
  | pipelines.FetchObject
  | pipelines.FetchList
  | pipelines.FetchSingle;

export type InlineNode = Exclude<SyntaxNode, BlockNode>;

export const inlineList = (nodes: readonly InlineNode[]) => nodes.map(inline).join(", ");

const prefixed = (prefix: string, node: InlineNode | undefined) => (node ? prefix + inline(node) : "");
const listMark = (node: { readonly list: boolean }) => (node.list ? "[]" : "");
const exactMark = (node: { readonly exact: boolean }) => (node.exact ? "!" : "");

export function withAnnotations(text: string, { annotations }: Annotated): string {
  return annotations.length === 0 ? text : `${text} ${annotations.map(inline).join(" ")}`;
}

export function kindPrefix({ typeKind }: { readonly typeKind: string | undefined }): string {
  return typeKind ? `${typeKind} ` : "";
}

/** The text of a node on one line. It ends with a semicolon exactly when the node's span does. */
export function inline(node: InlineNode): string {
  switch (node.kind) {
    case "label":
      return node.name;
    case "scoped-label":
      return `${node.scope.name}:${node.role.name}`;
    case "variable":
      return `$${node.name}${node.optional ? "?" : ""}`;
    case "literal":
      return node.text;
    case "named-type":
      return node.label.name + (node.modifier === "optional" ? "?" : node.modifier === "list" ? "[]" : "");
    case "annotation":
      return `@${node.name}${annotationArguments(node)}`;
    case "annotation-category":
      return `@${node.name}${node.key ? `(${node.key.text})` : ""}`;

    case "sub":
    case "alias":
    case "value":
    case "plays":
      return withAnnotations(`${node.kind} ${inline(node.label)}`, node);
    case "owns":
      return withAnnotations(`owns ${node.label.name}${listMark(node)}`, node);
    case "relates":
    case "relates-constraint": {
      const role = inline(node.kind === "relates" ? node.label : node.type) + listMark(node);
      return withAnnotations(
        `relates ${role}${node.specialises ? ` as ${inline(node.specialises)}${listMark(node)}` : ""}`,
        node,
      );
    }
    case "struct-field":
      return withAnnotations(`${node.label.name} value ${inline(node.type)}`, node);
    case "function-output":
      return node.stream ? `{ ${inlineList(node.types)} }` : inlineList(node.types);
    case "relabel":
      return `${kindPrefix(node)}${inline(node.label)} label ${node.newLabel.name};`;
    case "undefine-type":
      return `${node.label.name};`;
    case "undefine-function":
      return `fun ${node.label.name};`;
    case "undefine-struct":
      return `struct ${node.label.name};`;
    case "undefine-capability":
      return `${inline(node.capability)} from ${node.label.name};`;
    case "undefine-annotation":
      return `${inline(node.category)} from ${node.label.name}${prefixed(" ", node.capability)};`;
    case "undefine-specialisation":
      return `as ${node.specialises.name} from ${node.label.name} ${inline(node.capability)};`;

    case "operation":
      return `${inline(node.left)} ${node.operator} ${inline(node.right)}`;
    case "parenthesised":
      return `(${inline(node.inner)})`;
    case "call":
      return `${node.label.name}(${inlineList(node.arguments)})`;
    case "list":
      return `[${inlineList(node.items)}]`;
    case "list-index":
      return `${inline(node.variable)}[${inline(node.index)}]`;
    case "list-range":
      return `${inline(node.variable)}[${inline(node.from)}..${inline(node.to)}]`;
    case "struct":
      return `{ ${node.key.name}: ${inline(node.value)} }`;
    case "comparison":
      return `${node.comparator} ${inline(node.right)}`;

    case "role-player":
      return `${node.role ? `${inline(node.role)}${listMark(node)}: ` : ""}${inline(node.player)}`;
    case "role-players":
      return `(${inlineList(node.players)})`;
    case "isa":
      return `isa${exactMark(node)} ${inline(node.type)}${prefixed(" ", node.argument)}`;
    case "iid":
      return `iid ${node.iid}`;
    case "has":
      return `has${prefixed(" ", node.type)}${listMark(node)} ${inline(node.value)}`;
    case "links":
      return `links ${inline(node.players)}`;
    case "sub-constraint":
      return withAnnotations(`sub${exactMark(node)} ${inline(node.type)}`, node);
    case "value-constraint":
      return withAnnotations(`value ${node.label.name}`, node);
    case "label-constraint":
      return withAnnotations(`label ${inline(node.label)}`, node);
    case "owns-constraint":
      return withAnnotations(`owns ${inline(node.type)}${listMark(node)}`, node);
    case "plays-constraint":
      return withAnnotations(`plays ${inline(node.type)}`, node);

    case "thing-statement":
      return `${inline(node.variable)} ${inlineList(node.constraints)}`;
    case "relation-statement": {
      const head = node.type ? `${inline(node.type)} ${inline(node.players)}` : inline(node.players);
      return node.constraints.length === 0 ? head : `${head}${node.type ? "," : ""} ${inlineList(node.constraints)}`;
    }
    case "type-statement": {
      const head = kindPrefix(node) + inline(node.type);
      const comma = node.typeKind || isReserved(head) ? "," : "";
      return node.constraints.length === 0 ? head : `${head}${comma} ${inlineList(node.constraints)}`;
    }
    case "is-statement":
      return `${inline(node.left)} is ${inline(node.right)}`;
    case "comparison-statement":
      return `${inline(node.left)} ${inline(node.comparison)}`;
    case "let-statement":
    case "in-statement":
      return `let ${inlineList(node.variables)} ${node.kind === "in-statement" ? "in" : "="} ${inline(node.value)}`;
    case "destructure-statement": {
      const target = node.keys.reduceRight((inner, key) => `{ ${key.name}: ${inner} }`, inline(node.variable));
      return `let ${target} = ${inline(node.value)}`;
    }
    case "delete-thing":
      return inline(node.variable);
    case "delete-has":
      return `has ${inline(node.attribute)} of ${inline(node.owner)}`;
    case "delete-links":
      return `links ${inline(node.players)} of ${inline(node.relation)}`;

    case "parameter":
      return `${inline(node.variable)}: ${inline(node.type)}`;
    case "given":
      return `${`given ${inlineList(node.parameters)}`.trimEnd()};`;
    case "select":
    case "require":
      return `${node.kind} ${inlineList(node.variables)};`;
    case "sort-key":
      return inline(node.variable) + (node.order ? ` ${node.order}` : "");
    case "sort":
      return `sort ${inlineList(node.keys)};`;
    case "offset":
    case "limit":
      return `${node.kind} ${node.count.text};`;
    case "distinct":
      return "distinct;";
    case "reducer":
      return node.name + (node.variable ? `(${inline(node.variable)})` : "");
    case "reduction":
      return `${inline(node.variable)} = ${inline(node.reducer)}`;
    case "reduce":
      return `reduce ${inlineList(node.reductions)}${node.groupBy.length > 0 ? ` groupby ${inlineList(node.groupBy)}` : ""};`;
    case "return-stream":
      return `return { ${inlineList(node.variables)} }`;
    case "return-single":
      return `return ${node.selector} ${inlineList(node.variables)}`;
    case "return-reduce":
      return `return ${inlineList(node.reducers)}`;
    case "return-check":
      return "return check";
    case "fetch-attribute":
      return `${inline(node.variable)}.${node.label.name}${listMark(node)}`;
    case "fetch-all":
      return `{ ${inline(node.variable)}.* }`;
  }
}

function annotationArguments(annotation: Annotation): string {
  switch (annotation.name) {
    case "card":
      return annotation.exact ? `(${annotation.min.text})` : `(${annotation.min.text}..${annotation.max?.text ?? ""})`;
    case "range":
      return `(${annotation.min?.text ?? ""}..${annotation.max?.text ?? ""})`;
    case "values":
      return `(${inlineList(annotation.values)})`;
    case "regex":
      return `(${annotation.pattern.text})`;
    case "doc":
      return `(${annotation.text.text})`;
    case "meta":
      return `(${annotation.key.text}, ${annotation.value.text})`;
    case "subkey":
      return `(${annotation.key.name})`;
    default:
      return "";
  }
}
