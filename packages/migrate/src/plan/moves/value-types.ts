import { type AttributeType, findAnnotation } from "@typeloom/model";
import { flatMap } from "../../collections.ts";
import { droppedStructs } from "../../compare/dropped-structs.ts";
import { depthOf } from "../../compare/hierarchy.ts";
import { valueTypeName } from "../../compare/meaning.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, redefine, undefine } from "../operation.ts";

/** Stands in for a struct while the struct is defined again. */
const PLACEHOLDER = "boolean";

/** Where value types and `@independent` are declared. An attribute with no supertype must declare its own. */
export function valueTypeOperations(layout: Layout): Operation[] {
  return flatMap(layout.unsettled, (type) => {
    if (type.kind !== "attribute") return [];
    const successor = layout.next(type);
    return successor ? [...valueType(layout, type, successor), ...independence(layout, type, successor)] : [];
  });
}

function valueType(layout: Layout, type: AttributeType, successor: AttributeType): Operation[] {
  const { label } = successor;
  const [from, to] = [valueTypeName(type), valueTypeName(successor)];
  const operations: Operation[] = [];
  let declared = type.declared.value?.label;

  if (from && !declared && layout.isDetached(type)) {
    operations.push(define("prepare", { label, capability: `value ${from}` }));
    declared = from;
  }
  if (declared && droppedStructs(layout.pairing).has(declared)) {
    operations.push(redefine("release-structs", `${label} value ${PLACEHOLDER}`));
    declared = PLACEHOLDER;
  }
  if (!to) return declared ? [...operations, undefine("untype", `value ${declared} from ${label}`)] : operations;

  if (declared && declared !== to) operations.push(redefine("retype", `${label} value ${to}`));
  const mustDeclare = successor.declared.value !== undefined || layout.isRetyped(type);
  if (!declared && mustDeclare) {
    operations.push(define("retype", { label, capability: `value ${to}` }, depthOf(successor)));
  }
  if ((declared || mustDeclare) && !successor.declared.value) {
    operations.push(undefine("contract", `value ${to} from ${label}`));
  }
  return operations;
}

function independence(layout: Layout, type: AttributeType, successor: AttributeType): Operation[] {
  const { label } = successor;
  const [was, stays] = [type, successor].map(({ declared }) => findAnnotation(declared.annotations, "independent"));
  const isPinned = type.independent && layout.isDetached(type);
  // Set any earlier than it must be, it would be inherited by subtypes that are about to leave.
  const phase = isPinned ? "prepare" : "create";
  return [
    ...((isPinned || stays) && !was
      ? [define(phase, { label, annotations: ["@independent"] }, depthOf(successor))]
      : []),
    ...((isPinned || was) && !stays ? [undefine("contract", `@independent from ${label}`)] : []),
  ];
}
