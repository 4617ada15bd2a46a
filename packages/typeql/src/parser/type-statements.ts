import type { Scanner } from "../lexer/scanner.ts";
import type { TypeConstraint, TypeStatement } from "../syntax/patterns.ts";
import type { TypeKind } from "../syntax/terms.ts";
import { parseAnnotations } from "./annotations.ts";
import { parseSpecialisation } from "./capabilities.ts";
import { commaList, eatListMark, NONE, parseAnyLabel, parseLabel, parseTypeKind, parseTypeRef } from "./terms.ts";
import { eatExactMark } from "./thing-statements.ts";

const KEYWORDS = ["sub", "owns", "plays", "relates", "value", "label"] as const;

/** kind type (","? constraints)? | type ","? constraints */
export function parseTypeStatement(s: Scanner): TypeStatement | undefined {
  const start = s.offset;
  const parseRest = (typeKind: TypeKind | undefined): TypeStatement | undefined => {
    const type = parseTypeRef(s);
    if (!type) return undefined;
    const constraints = s.attempt(parseConstraints) ?? (typeKind && NONE);
    return constraints && { kind: "type-statement", span: s.spanFrom(start), typeKind, type, constraints };
  };
  const withKind = s.attempt(() => {
    const typeKind = parseTypeKind(s);
    return typeKind && parseRest(typeKind);
  });
  return withKind ?? parseRest(undefined);
}

function parseConstraints(s: Scanner): TypeConstraint[] | undefined {
  if (s.peek() === ",") s.eat(",");
  return commaList(s, parseConstraint);
}

function parseConstraint(s: Scanner): TypeConstraint | undefined {
  const start = s.offset;
  const rest = () => ({ annotations: parseAnnotations(s), span: s.spanFrom(start) });
  switch (s.eatOneOf(KEYWORDS)) {
    case "sub": {
      const exact = eatExactMark(s);
      const type = parseTypeRef(s);
      return type && { kind: "sub-constraint", exact, type, ...rest() };
    }
    case "owns": {
      const type = parseTypeRef(s);
      return type && { kind: "owns-constraint", type, list: eatListMark(s), ...rest() };
    }
    case "plays": {
      const type = parseTypeRef(s);
      return type && { kind: "plays-constraint", type, ...rest() };
    }
    case "relates": {
      const type = parseTypeRef(s);
      if (!type) return undefined;
      const list = eatListMark(s);
      const specialises = parseSpecialisation(s, parseTypeRef, list);
      return { kind: "relates-constraint", type, list, specialises, ...rest() };
    }
    case "value": {
      const label = parseLabel(s);
      return label && { kind: "value-constraint", label, ...rest() };
    }
    case "label": {
      const label = parseAnyLabel(s);
      return label && { kind: "label-constraint", label, ...rest() };
    }
    case undefined:
      return undefined;
  }
}
