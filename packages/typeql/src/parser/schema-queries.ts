import type { Production, Scanner } from "../lexer/scanner.ts";
import type { DefineQuery, Definition, Redefinition, SchemaQuery } from "../syntax/definitions.ts";
import { parseFunctionDefinition } from "./functions.ts";
import type { ScriptListener } from "./listener.ts";
import { reportUnexpected, skipItem, skipRule } from "./recovery.ts";
import { parseRelabel, parseTypeRedefinition } from "./redefinitions.ts";
import { atDefinitionStart, atQueryStart, atRule, atTerminator } from "./starts.ts";
import { parseStructDefinition } from "./structs.ts";
import { parseTypeDefinition, recoverTypeDefinition } from "./type-definitions.ts";
import { parseUndefinition } from "./undefinitions.ts";

/** "define" definition* | "redefine" redefinition* | "undefine" undefinition* */
export function parseSchemaQuery(s: Scanner, listener: ScriptListener): SchemaQuery | undefined {
  const start = s.offset;
  if (s.eatWord("define")) return parseDefinitions(s, start, listener);
  if (s.eatWord("redefine")) {
    const parseItem = () => s.attempt(parseRelabel) ?? parseTypeRedefinition(s);
    const definitions = parseItems<Redefinition>(s, parseItem, () =>
      s.word() === "fun" ? parseFunctionDefinition(s) : skipFaultyItem(s),
    );
    return { kind: "redefine", span: s.spanFrom(start), definitions, terminator: undefined };
  }
  if (!s.eatWord("undefine")) return undefined;
  const definitions = parseItems(s, parseUndefinition, skipFaultyItem);
  return { kind: "undefine", span: s.spanFrom(start), definitions, terminator: undefined };
}

export function parseDefinitions(s: Scanner, start: number, listener: ScriptListener): DefineQuery {
  const offer = (definition: Definition, rereadable: boolean) =>
    listener.definition?.(definition, { queryStart: start, rereadable, comments: s.comments }) ?? false;
  const definitions = parseItems(s, parseTypeDefinition, parseOtherDefinition, offer);
  return { kind: "define", span: s.spanFrom(start), definitions, terminator: undefined };
}

/**
 * Tries `usual` on each item. Where that fails and no query begins, `otherwise` must move on.
 * Gives the items that `take` leaves.
 */
function parseItems<Item>(
  s: Scanner,
  usual: Production<Item>,
  otherwise: Production<Item>,
  take?: (item: Item, isUsual: boolean) => boolean,
): Item[] {
  const items: Item[] = [];
  while (!s.atEnd() && !atTerminator(s)) {
    const found = s.attempt(usual);
    if (!found && atQueryStart(s)) break;
    const item = found ?? otherwise(s);
    if (item && !take?.(item, item === found)) items.push(item);
  }
  return items;
}

function parseOtherDefinition(s: Scanner): Definition | undefined {
  if (s.word() === "fun") return parseFunctionDefinition(s);
  if (atRule(s)) return skipRule(s);
  return s.attempt<Definition>(s.word() === "struct" ? parseStructDefinition : recoverType) ?? skipFaultyItem(s);
}

/** A lone word before the error, such as a misspelt `entity`, is not worth keeping as a type. */
function recoverType(s: Scanner): Definition | undefined {
  const word = s.word();
  const afterWord = s.text.slice(s.offset + word.length, s.furthest).trim();
  return afterWord === "" && !atDefinitionStart(s) ? undefined : recoverTypeDefinition(s);
}

function skipFaultyItem(s: Scanner): undefined {
  reportUnexpected(s, s.offset, "a definition");
  skipItem(s, atDefinitionStart);
  return undefined;
}
