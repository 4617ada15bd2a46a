import type { FunctionDeclaration, Schema } from "@typeloom/model";
import type { FunctionDefinition, Named, TypeReference } from "@typeloom/orm/schema";
import { isValueType, type NamedType } from "@typeloom/typeql";
import { describe } from "./annotations.ts";
import { labelUnless } from "./definition.ts";
import type { MemberNames } from "./members.ts";
import { assignNames, type Naming } from "./naming.ts";

export function defineFunctions(schema: Schema, names: MemberNames, naming: Naming): Named<FunctionDefinition> {
  const nameOf = assignNames(schema.functions.keys(), naming.routine);
  return Object.fromEntries(
    [...schema.functions.values()].map((declaration) => {
      const name = nameOf(declaration.name);
      // The text has the annotations already.
      const { comment, tags, doc } = describe(declaration);
      const signature = signatureOf(declaration, schema, names, naming);
      return [
        name,
        { label: labelUnless(name, declaration.name), comment, tags, doc, ...signature, text: declaration.text },
      ];
    }),
  );
}

/** Nothing for a function that takes or gives lists or structs, which TypeDB cannot pass. */
function signatureOf({ tree }: FunctionDeclaration, schema: Schema, names: MemberNames, naming: Naming) {
  const variables = tree.parameters.map(({ variable }, index) => asLabel(variable.name ?? `argument${index}`));
  const nameOf = assignNames(variables, naming.routine);
  const parameters = tree.parameters.map(({ type }) => referTo(type, schema, names)?.replace(/\?$/, ""));
  const returns = tree.output.types.map((type) => referTo(type, schema, names));
  if (!parameters.every(isPresent) || !returns.every(isPresent)) return undefined;
  return {
    parameters: Object.fromEntries(parameters.map((type, index) => [nameOf(variables[index] ?? ""), type])),
    returns,
    stream: tree.output.stream || undefined,
  };
}

/** A variable's name may start with a digit, which no label or identifier may. */
export function asLabel(variable: string): string {
  return /^\d/.test(variable) ? `v${variable}` : variable;
}

export function referTo({ label, modifier }: NamedType, schema: Schema, names: MemberNames): TypeReference | undefined {
  const suffix = modifier === "optional" ? "?" : "";
  if (modifier === "list") return undefined;
  if (isValueType(label.name)) return `${label.name}${suffix}`;
  const type = schema.types.get(label.name);
  const hasValues = type !== undefined && (type.kind !== "attribute" || type.valueType !== undefined);
  return hasValues ? `${names.type(label.name)}${suffix}` : undefined;
}

function isPresent<Item>(item: Item | undefined): item is Item {
  return item !== undefined;
}
