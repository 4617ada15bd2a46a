import type { Production, Scanner } from "../lexer/scanner.ts";
import type { Conjunction, Deletion, Pattern } from "../syntax/patterns.ts";
import { endItem, reportUnexpected, skipItem } from "./recovery.ts";
import { atListEnd, wordIsFollowedBy } from "./starts.ts";
import { parseStatement } from "./statements.ts";
import { parseVariable } from "./terms.ts";
import { parseRolePlayers } from "./thing-statements.ts";

/** (pattern ";")+ */
export function parsePatterns(s: Scanner): Pattern[] {
  return parseItems(s, "a pattern", parseBlockPattern, parseStatement);
}

/** ((deletion | "try" "{" (deletion ";")+ "}") ";")+ */
export function parseDeletions(s: Scanner): Deletion[] {
  return parseItems(s, "something to delete", parseTryDeletion, parseDeletion);
}

/**
 * One or more items, each closed by a semicolon. A block is known by its first tokens and reports its own errors.
 * A simple item is tried before the keyword of the next stage, as in TypeDB, since `limit` may be a label.
 */
function parseItems<Item>(s: Scanner, what: string, block: Production<Item>, simple: Production<Item>): Item[] {
  const items: Item[] = [];
  const first = s.offset;
  const closed = () => {
    const item = simple(s);
    return item && s.eat(";") ? item : undefined;
  };
  for (;;) {
    const start = s.offset;
    let item = block(s);
    if (item) endItem(s);
    else item = s.attempt(closed);
    if (!item) {
      if (atListEnd(s)) break;
      item = s.attempt(simple);
      if (item) endItem(s, start);
      else {
        reportUnexpected(s, start, what);
        skipItem(s);
      }
    }
    if (item) items.push(item);
  }
  s.furthest = -1;
  if (s.offset === first) {
    s.expect(what);
    reportUnexpected(s, first, what);
  }
  return items;
}

/** block ("or" block)* | "not" block | "try" block */
function parseBlockPattern(s: Scanner): Pattern | undefined {
  const start = s.offset;
  const keyword = s.word();
  if ((keyword === "not" || keyword === "try") && wordIsFollowedBy(s, "{")) {
    s.takeWord();
    const patterns = parseBlock(s, parsePatterns);
    return { kind: keyword, span: s.spanFrom(start), patterns };
  }
  if (s.peek() !== "{") return undefined;
  const first = parseConjunction(s);
  const branches = [first];
  while (s.attempt(() => (s.eatWord("or") && (s.peek() === "{" || s.expect("{"))) || undefined)) {
    branches.push(parseConjunction(s));
  }
  return branches.length === 1 ? first : { kind: "or", span: s.spanFrom(start), branches };
}

function parseConjunction(s: Scanner): Conjunction {
  const start = s.offset;
  const patterns = parseBlock(s, parsePatterns);
  return { kind: "conjunction", span: s.spanFrom(start), patterns };
}

function parseBlock<Item>(s: Scanner, parseContent: (s: Scanner) => Item[]): Item[] {
  s.eat("{");
  const items = s.nested(parseContent);
  if (!s.eat("}")) reportUnexpected(s, s.offset);
  return items;
}

function parseTryDeletion(s: Scanner): Deletion | undefined {
  const start = s.offset;
  if (s.word() !== "try" || !wordIsFollowedBy(s, "{")) return undefined;
  s.takeWord();
  const deletions = parseBlock(s, () => parseItems(s, "something to delete", () => undefined, parseDeletion));
  return { kind: "delete-try", span: s.spanFrom(start), deletions };
}

/** "has"? variable "of" variable | "links"? role-players "of" variable | variable */
function parseDeletion(s: Scanner): Deletion | undefined {
  const start = s.offset;
  if (s.eatWord("links") || s.peek() === "(") {
    const players = parseRolePlayers(s);
    const relation = players && s.eatWord("of") && parseVariable(s);
    return relation ? { kind: "delete-links", span: s.spanFrom(start), players, relation } : undefined;
  }
  const saysHas = s.eatWord("has");
  const variable = parseVariable(s);
  if (!variable) return undefined;
  if (!s.eatWord("of")) return saysHas ? undefined : { kind: "delete-thing", span: variable.span, variable };
  const owner = parseVariable(s);
  return owner && { kind: "delete-has", span: s.spanFrom(start), attribute: variable, owner };
}
