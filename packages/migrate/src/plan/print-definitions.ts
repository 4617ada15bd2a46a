import { distinct, flatMap, groupBy } from "../collections.ts";
import type { TypePiece } from "./operation.ts";

function withAnnotations(text: string, pieces: readonly TypePiece[]): string {
  const annotations = flatMap(pieces, ({ annotations = [] }) => annotations);
  return annotations.length === 0 ? text : `${text} ${distinct(annotations).join(" ")}`;
}

function printType(label: string, pieces: readonly TypePiece[]): string {
  const own = pieces.filter(({ capability }) => !capability);
  const kind = own.find((piece) => piece.kind)?.kind;
  const head = withAnnotations(kind ? `${kind} ${label}` : label, own);
  const clauses = flatMap(
    groupBy(pieces, ({ capability }) => capability),
    ([capability, alike]) => {
      const specialisation = alike.find((piece) => piece.specialisation)?.specialisation;
      return capability
        ? [withAnnotations(specialisation ? `${capability} ${specialisation}` : capability, alike)]
        : [];
    },
  );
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
