import { printStruct } from "@typeloom/model";
import { closure } from "../../collections.ts";
import { droppedStructs, fieldTypes } from "../../compare/dropped-structs.ts";
import type { Pairing } from "../../compare/pairing.ts";
import { define, type Operation, undefine } from "../operation.ts";

export function structOperations(pairing: Pairing): Operation[] {
  const { before, after } = pairing;
  const dropped = droppedStructs(pairing);
  const contents = (name: string) => {
    const struct = before.structs.get(name);
    return struct ? fieldTypes(struct) : [];
  };
  return [
    ...Array.from(dropped, (name) => undefine("drop-structs", `struct ${name}`, -closure([name], contents).size)),
    ...[...after.structs.values()]
      .filter(({ name }) => dropped.has(name) || !before.structs.has(name))
      .map((struct) => define("define-structs", printStruct(struct, { comments: false }))),
  ];
}
