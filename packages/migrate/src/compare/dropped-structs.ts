import type { StructDeclaration } from "@typeloom/model";
import { closure, memoise } from "../collections.ts";
import { canonicalStruct } from "./fingerprint.ts";
import type { Pairing } from "./pairing.ts";

export const fieldTypes = ({ fields }: StructDeclaration) => [...fields.values()].map(({ valueType }) => valueType);

/** TypeDB cannot change a struct, so one that changes is dropped and defined again, with those that contain it. */
export const droppedStructs: (pairing: Pairing) => ReadonlySet<string> = memoise(({ before, after }: Pairing) => {
  const structs = [...before.structs.values()];
  const changed = structs.filter((struct) => {
    const successor = after.structs.get(struct.name);
    return !successor || canonicalStruct(struct) !== canonicalStruct(successor);
  });
  return closure(
    changed.map(({ name }) => name),
    (name) => structs.filter((struct) => fieldTypes(struct).includes(name)).map((struct) => struct.name),
  );
});
