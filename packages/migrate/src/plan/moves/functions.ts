import { type SchemaType, typesInFunction } from "@typeloom/model";
import { sameSyntax } from "@typeloom/typeql";
import { closure, groupBy } from "../../collections.ts";
import { mentionsOf } from "../../compare/mentions.ts";
import type { Pairing } from "../../compare/pairing.ts";
import { unscoped } from "../../compare/rename-notes.ts";
import { affectedTypes } from "../../impact/affected.ts";
import { define, type Operation, undefine } from "../operation.ts";

const namesOf = (type: SchemaType) => [type.label, ...(type.kind === "relation" ? type.relates.keys() : [])];

/**
 * TypeDB checks functions at commit, and also before every data query. So when data is moved while the schema
 * is half changed, the functions that can meet a changed type have to be out of the way too.
 */
export function functionOperations(pairing: Pairing, movesData: boolean): Operation[] {
  const { before, after, renames } = pairing;
  const functions = [...before.functions.values()];
  const inMotion = new Set([
    ...renames.map(({ from }) => unscoped(from)),
    ...(movesData && functions.length > 0 ? affectedTypes(pairing).flatMap(namesOf) : []),
  ]);
  const unsettled = functions.filter(({ name, tree }) => {
    const successor = after.functions.get(name);
    if (!successor || !sameSyntax(tree, successor.tree)) return true;
    return [...mentionsOf(tree), ...(movesData ? typesInFunction(before, name) : [])].some((word) =>
      inMotion.has(word),
    );
  });
  const calls = functions.flatMap((caller) => Array.from(mentionsOf(caller.tree), (callee) => ({ caller, callee })));
  const callsTo = groupBy(calls, ({ callee }) => callee);
  const dropped = closure(
    unsettled.map(({ name }) => name),
    (name) => callsTo.get(name)?.map(({ caller }) => caller.name) ?? [],
  );

  return [
    ...Array.from(dropped, (name) => undefine("drop-functions", `fun ${name}`)),
    ...[...after.functions.values()]
      .filter(({ name }) => dropped.has(name) || !before.functions.has(name))
      .map(({ text }) => define("define-functions", text)),
  ];
}
