import { isTypeKind } from "../lexer/words.ts";
import type { TypeDefinition } from "../syntax/definitions.ts";
import { type Diagnostic, replaceFix } from "../text/diagnostic.ts";
import { legacyDiagnostic } from "./legacy.ts";

/**
 * The 2.x forms that 3.x's grammar also accepts, as references to types that do not exist: `sub entity` and
 * `value long`. Each diagnostic has the span of that label. A schema with a struct called `long` may ignore the second.
 */
export function legacyForms(type: TypeDefinition): Diagnostic[] {
  return type.capabilities.flatMap((capability, index) => {
    if (capability.kind !== "value" && capability.kind !== "sub") return [];
    const { name, span } = capability.label;
    if (capability.kind === "value") {
      return name === "long" ? [legacyDiagnostic("long", span, replaceFix("Use `integer`", span, "integer"))] : [];
    }
    if (!isTypeKind(name)) return [];
    const before = type.capabilities[index - 1] ?? type.annotations.at(-1) ?? type.label;
    const edits = [
      { span: { start: type.span.start, end: type.label.span.start }, text: `${name} ` },
      { span: { start: before.span.end, end: span.end }, text: "" },
    ];
    return [legacyDiagnostic("root", span, { title: `Write \`${name} ${type.label.name}\``, edits })];
  });
}
