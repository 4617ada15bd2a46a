import type { Production, Scanner } from "../lexer/scanner.ts";
import type { Annotation } from "../syntax/annotations.ts";
import type { Capability } from "../syntax/definitions.ts";
import { parseAnnotations } from "./annotations.ts";
import { commentsAbove } from "./comments-above.ts";
import { eatListMark, NONE, parseAnyLabel, parseLabel } from "./terms.ts";

export const CAPABILITY_KEYWORDS: readonly Capability["kind"][] = ["owns", "plays", "relates", "sub", "value", "alias"];

/** capability annotation* */
export function parseCapability(s: Scanner): Capability | undefined {
  return parseCapabilityWith(s, parseAnnotations);
}

/** A capability as `undefine` names it, with no annotations. */
export function parseBareCapability(s: Scanner): Capability | undefined {
  return parseCapabilityWith(s, () => NONE);
}

/**
 * "sub" label | "alias" label | "value" label | "owns" label "[]"? | "plays" label ":" label
 * | "relates" label "[]"? ("as" label "[]"?)?
 */
function parseCapabilityWith(s: Scanner, annotate: (s: Scanner) => readonly Annotation[]): Capability | undefined {
  const start = s.offset;
  const comments = commentsAbove(s);
  const kind = s.eatOneOf(CAPABILITY_KEYWORDS);
  if (!kind) return undefined;
  if (kind === "plays") {
    const label = parseAnyLabel(s);
    if (label?.kind !== "scoped-label") return label && s.expect("`:` and a role, as in `relation:role`");
    const annotations = annotate(s);
    return { kind, span: s.spanFrom(start), label, annotations, comments };
  }
  const label = parseLabel(s);
  if (!label) return undefined;
  if (kind === "owns") {
    const list = eatListMark(s);
    const annotations = annotate(s);
    return { kind, span: s.spanFrom(start), label, list, annotations, comments };
  }
  if (kind === "relates") {
    const list = eatListMark(s);
    const specialises = parseSpecialisation(s, parseLabel, list);
    const annotations = annotate(s);
    return { kind, span: s.spanFrom(start), label, list, specialises, annotations, comments };
  }
  const annotations = annotate(s);
  return { kind, span: s.spanFrom(start), label, annotations, comments };
}

/** ("as" role)?, where the role is a list exactly when the one that specialises it is. */
export function parseSpecialisation<Role>(s: Scanner, parseRole: Production<Role>, list: boolean): Role | undefined {
  return s.attempt(() => {
    const role = s.eatWord("as") ? parseRole(s) : undefined;
    return role && list && !eatListMark(s) ? s.expect("[]") : role;
  });
}
