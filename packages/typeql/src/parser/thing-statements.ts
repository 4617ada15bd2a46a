import { startsLine, wordEnd } from "../lexer/characters.ts";
import { iidEnd } from "../lexer/literals.ts";
import type { Scanner } from "../lexer/scanner.ts";
import { isReserved } from "../lexer/words.ts";
import type {
  IsaConstraint,
  RelationStatement,
  RolePlayer,
  RolePlayers,
  ThingConstraint,
  ThingStatement,
} from "../syntax/patterns.ts";
import {
  parseComparison,
  parseExpression,
  parseListExpression,
  parseStruct,
  parseValueExpression,
} from "./expressions.ts";
import { commaList, eatListMark, NONE, parseTypeRef, parseVariable } from "./terms.ts";

export const THING_KEYWORDS = ["has", "isa", "links", "iid"] as const;

/** variable ","? constraint ("," constraint)* ","? */
export function parseThingStatement(s: Scanner): ThingStatement | undefined {
  const variable = parseVariable(s);
  const constraints = variable && parseConstraints(s);
  return constraints && { kind: "thing-statement", span: s.spanFrom(variable.span.start), variable, constraints };
}

/** type? role-players (","? constraint ("," constraint)* ","?)? */
export function parseRelationStatement(s: Scanner): RelationStatement | undefined {
  const start = s.offset;
  if (isReserved(s.word())) return undefined;
  const type = parseTypeRef(s);
  const players = parseRolePlayers(s);
  if (!players) return undefined;
  const constraints = s.attempt(parseConstraints) ?? NONE;
  return { kind: "relation-statement", span: s.spanFrom(start), type, players, constraints };
}

function parseConstraints(s: Scanner): ThingConstraint[] | undefined {
  if (s.peek() === ",") s.eat(",");
  return commaList(s, parseConstraint);
}

/** Takes the `!` of `isa!` or `sub!`, which must touch its keyword and not the label after it. */
export function eatExactMark(s: Scanner): boolean {
  if (s.text[s.end] !== "!" || wordEnd(s.text, s.end + 1) > s.end + 1) return false;
  s.advance(s.end + 1);
  return true;
}

function parseConstraint(s: Scanner): ThingConstraint | undefined {
  const start = s.offset;
  switch (s.eatOneOf(THING_KEYWORDS)) {
    case "has":
      return parseHas(s, start);
    case "isa":
      return parseIsa(s, start);
    case "links": {
      const players = parseRolePlayers(s);
      return players && { kind: "links", span: s.spanFrom(start), players };
    }
    case "iid": {
      const iid = s.text.slice(s.offset, iidEnd(s.text, s.offset));
      if (iid === "") return s.expect("an IID such as `0x1e00`");
      s.advance(s.offset + iid.length);
      return { kind: "iid", span: s.spanFrom(start), iid };
    }
    case undefined:
      return undefined;
  }
}

/** "isa" "!"? type (role-players | comparison | expression | struct)? */
function parseIsa(s: Scanner, start: number): ThingConstraint | undefined {
  const exact = eatExactMark(s);
  const type = parseTypeRef(s);
  if (!type) return undefined;
  const argument = endsConstraint(s) ? undefined : s.attempt(parseIsaArgument);
  return { kind: "isa", span: s.spanFrom(start), exact, type, argument };
}

function endsConstraint(s: Scanner): boolean {
  return s.peek() === "," || s.peek() === ";";
}

function parseIsaArgument(s: Scanner): IsaConstraint["argument"] {
  const argument =
    s.attempt(parseRolePlayers) ?? s.attempt(parseComparison) ?? s.attempt(parseExpression) ?? parseStruct(s);
  if (!argument || endsConstraint(s)) return argument;
  // The statement is faulty either way. A bare word or a new line most likely follows a forgotten separator.
  if (argument.kind !== "label" && !startsLine(s.text, argument.span.start)) return argument;
  s.furthest = -1;
  return undefined;
}

/** "has" (type "[]" (comparison | list | variable) | type (comparison | value-expression) | variable) */
function parseHas(s: Scanner, start: number): ThingConstraint | undefined {
  const type = parseTypeRef(s);
  if (!type) return undefined;
  const list = eatListMark(s);
  const value =
    s.attempt(parseComparison) ??
    (list ? (s.attempt(parseListExpression) ?? parseVariable(s)) : s.attempt(parseValueExpression));
  if (value) return { kind: "has", span: s.spanFrom(start), type, list, value };
  if (list || type.kind !== "variable") return undefined;
  return { kind: "has", span: s.spanFrom(start), type: undefined, list, value: type };
}

/** "(" role-player ("," role-player)* ","? ")" */
export function parseRolePlayers(s: Scanner): RolePlayers | undefined {
  const start = s.offset;
  const players = s.eat("(") && commaList(s, parseRolePlayer);
  return players && s.eat(")") ? { kind: "role-players", span: s.spanFrom(start), players } : undefined;
}

/** (type "[]"? ":")? variable */
function parseRolePlayer(s: Scanner): RolePlayer | undefined {
  const role = parseTypeRef(s);
  if (!role) return undefined;
  const list = eatListMark(s);
  if (s.eat(":")) {
    const player = parseVariable(s);
    return player && { kind: "role-player", span: s.spanFrom(role.span.start), role, list, player };
  }
  if (list || role.kind !== "variable") return undefined;
  return { kind: "role-player", span: role.span, role: undefined, list, player: role };
}
