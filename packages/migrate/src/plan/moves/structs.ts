import { printStruct, type StructDeclaration } from "@typeloom/model";
import { closure, memoise } from "../../collections.ts";
import { canonicalStruct } from "../../compare/fingerprint.ts";
import type { Pairing } from "../../compare/pairing.ts";
import { define, type Operation, undefine } from "../operation.ts";

const usedBy = ({ fields }: StructDeclaration) => [...fields.values()].map(({ valueType }) => valueType);

/** TypeDB cannot change a struct, so one that changes is dropped and defined again, with those that contain it. */
export const droppedStructs: (pairing: Pairing) => ReadonlySet<string> = memoise(({ before, after }: Pairing) => {
  const structs = [...before.structs.values()];
  const changed = structs.filter((struct) => {
    const successor = after.structs.get(struct.name);
    return !successor || canonicalStruct(struct) !== canonicalStruct(successor);
  });
  return closure(
    changed.map(({ name }) => name),
    (name) => structs.filter((struct) => usedBy(struct).includes(name)).map((struct) => struct.name),
  );
});

export function structOperations(pairing: Pairing): Operation[] {
  const { before, after } = pairing;
  const dropped = droppedStructs(pairing);
  const contents = (name: string) => {
    const struct = before.structs.get(name);
    return struct ? usedBy(struct) : [];
  };
  return [
    ...Array.from(dropped, (name) => undefine("drop-structs", `struct ${name}`, -closure([name], contents).size)),
    ...[...after.structs.values()]
      .filter(({ name }) => dropped.has(name) || !before.structs.has(name))
      .map((struct) => define("define-structs", printStruct(struct, { comments: false }))),
  ];
}
