import { distinct, groupBy } from "../collections.ts";
import type { TypePiece } from "./operation.ts";

const annotationsOf = (pieces: readonly TypePiece[]) => distinct(pieces.flatMap(({ annotations = [] }) => annotations));

function printType(label: string, pieces: readonly TypePiece[]): string {
  const own = pieces.filter(({ capability }) => !capability);
  const head = [own.find(({ kind }) => kind)?.kind, label, ...annotationsOf(own)].filter(Boolean).join(" ");
  const clauses = [...groupBy(pieces, ({ capability }) => capability)].flatMap(([capability, alike]) => {
    const specialisation = alike.find((piece) => piece.specialisation)?.specialisation;
    return capability ? [capability, specialisation, ...annotationsOf(alike)].filter(Boolean).join(" ") : [];
  });
  if (clauses.length > 1) return `  ${[head, ...clauses].join(",\n    ")};`;
  return `  ${[head, ...clauses].join(head === label ? " " : ", ")};`;
}

/** One `define`, with each type's pieces in one statement. Functions keep the text that their author wrote. */
export function printDefinitions(pieces: readonly (TypePiece | string)[]): string {
  const types = groupBy(
    pieces.filter((piece) => typeof piece !== "string"),
    ({ label }) => label,
  );
  const whole = pieces.filter((piece) => typeof piece === "string").map((text) => `  ${text}`);
  return ["define", ...Array.from(types, ([label, ofType]) => printType(label, ofType)), ...whole].join("\n");
}
