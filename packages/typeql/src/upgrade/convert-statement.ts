import type { Diagnostic } from "../text/diagnostic.ts";
import { type Span, textOf } from "../text/span.ts";
import { canBeAbstract, convertConstraint } from "./convert-constraint.ts";
import type { OldStatement } from "./old-syntax.ts";
import type { OldTypes } from "./old-types.ts";

export interface Converted {
  readonly text: string;
  readonly warnings: readonly Diagnostic[];
}

export function warning(code: string, message: string, span: Span): Diagnostic {
  return { code, severity: "warning", message, span };
}

/** The 3.x text of a statement, with its comments in their places but not yet laid out. */
export function convertStatement(source: string, types: OldTypes, statement: OldStatement): Converted {
  const { label, constraints, span } = statement;
  const warnings = renamings(types, statement);
  const isDeclaration = constraints.some(({ kind }) => kind === "sub");
  const kind = isDeclaration ? types.kindOf(label.name) : undefined;
  if (isDeclaration && !kind) {
    const message = `The supertypes of \`${label.name}\` are not all here, so its kind is unknown. Write \`entity\`, \`relation\` or \`attribute\` before it.`;
    warnings.push(warning("upgrade-unknown-kind", message, label.span));
  }
  const isAbstract = constraints.some(({ kind }) => kind === "abstract") && canBeAbstract(types, label.name);

  let text = `${kind ? `${kind} ` : ""}${types.newName(label.name)}${isAbstract ? " @abstract" : ""}`;
  let comments = "";
  let losses = "";
  let previousEnd = label.span.end;
  for (const constraint of constraints) {
    const gap = commentsIn(source.slice(previousEnd, constraint.span.start));
    comments = (/^[ \t]*[\r\n]/.test(gap) ? comments.trimEnd() : comments) + gap;
    previousEnd = constraint.span.end;
    const conversion = convertConstraint(types, label.name, constraint);
    if (conversion.text) [text, comments] = [`${text},${comments} ${conversion.text}`, ""];
    if (conversion.loss) {
      const old = textOf(source, constraint.span).replace(/\s+/g, " ");
      warnings.push(
        warning("upgrade-loss", `\`${old}\` was not carried over in full: ${conversion.loss}.`, constraint.span),
      );
      losses += ` # Was in 2.x: ${old}\n`;
    }
  }
  return { text: `${text}${comments}${commentsIn(source.slice(previousEnd, span.end - 1))};${losses}`, warnings };
}

/** The gap between two constraints without its comma, if it has a comment. */
function commentsIn(gap: string): string {
  return gap.includes("#") ? gap.replace(/(#.*)|,/g, "$1") : "";
}

function renamings(types: OldTypes, { label, constraints }: OldStatement): Diagnostic[] {
  const declared = constraints.flatMap((each) =>
    each.kind === "relates" ? [each.label] : each.kind === "sub" ? [label] : [],
  );
  return declared
    .filter(({ name }) => types.newName(name) !== name)
    .map(({ name, span }) =>
      warning("upgrade-renamed", `\`${name}\` is reserved in 3.x, so it is now \`${types.newName(name)}\`.`, span),
    );
}
