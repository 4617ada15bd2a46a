import { isValueType, type ValueType } from "@typeloom/typeql";
import { findAnnotation, isValueAnnotation, type ValueAnnotation } from "../annotation.ts";
import type { StructDeclaration } from "../declarations.ts";
import { inheriting } from "../hierarchy.ts";
import type { AttributeType, ObjectType } from "../schema.ts";
import { withInheritors } from "./capabilities.ts";
import { TypeNode } from "./type-node.ts";

/** The nearest of an attribute and its supertypes that declares a value type. */
export const valueSourceOf = inheriting<AttributeType, AttributeType | undefined>((type, inherited) =>
  type.declared.value ? type : inherited,
);

/** The label of an attribute's value type or struct, declared or inherited. */
export function valueLabelOf(attribute: AttributeType): string | undefined {
  return valueSourceOf(attribute)?.declared.value?.label;
}

const isIndependent = inheriting<AttributeType, boolean>(
  (type, inherited) => inherited || findAnnotation(type.declared.annotations, "independent") !== undefined,
);

export class AttributeNode extends TypeNode<"attribute"> implements AttributeType {
  readonly kind = "attribute";
  #valueConstraints?: readonly ValueAnnotation[];
  #owners?: readonly ObjectType[];

  get valueType(): ValueType | undefined {
    const label = valueLabelOf(this);
    return label !== undefined && isValueType(label) ? label : undefined;
  }

  get struct(): StructDeclaration | undefined {
    const label = valueLabelOf(this);
    return label === undefined || isValueType(label) ? undefined : this.graph.structs.get(label);
  }

  get independent(): boolean {
    return isIndependent(this);
  }

  get valueConstraints(): readonly ValueAnnotation[] {
    if (!this.#valueConstraints) {
      const constraints: ValueAnnotation[] = [];
      for (let type: AttributeType | undefined = this; type; type = type.supertype) {
        for (const each of type.declared.value?.annotations ?? []) if (isValueAnnotation(each)) constraints.push(each);
      }
      this.#valueConstraints = constraints;
    }
    return this.#valueConstraints;
  }

  get owners(): readonly ObjectType[] {
    this.#owners ??= withInheritors(this.graph.objectsMentioning("owns", this.label));
    return this.#owners;
  }
}
