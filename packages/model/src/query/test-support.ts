import { applyEdits, textOf } from "@typeloom/typeql";
import { readSchema } from "../check/read-schema.ts";
import { checkQuery } from "./check-query.ts";
import type { TypedQuery, VariableType } from "./ir/index.ts";

export const PORT_SCHEMA = `define
attribute name, value string;
attribute nickname, sub name;
attribute code, value string @regex("^[A-Z]+$");
attribute tag, value string;
attribute measure @abstract;
attribute crew-size, sub measure, value integer;
attribute draught, sub measure, value double;
attribute fee, value decimal;
attribute launched, value date;
attribute seen, value datetime;

# Anything that floats.
entity vessel @abstract, owns name, owns tag @card(0..), owns draught, plays visit:visitor, plays escort:escorted;
entity ferry, sub vessel, owns crew-size @range(1..50), owns launched;
entity tug, sub vessel, owns nickname, plays escort:guide, plays tow:puller;
entity barge, sub vessel, plays tow:load;
entity harbour, owns name, owns code @key, plays visit:host;

relation visit, relates visitor, relates host, owns fee, owns seen;
relation escort, relates guide, relates escorted @card(0..);
relation tow, sub escort, relates puller as guide, relates load as escorted;

# The vessels that have called at a harbour.
fun visitors($h: harbour) -> { vessel }: match visit (host: $h, visitor: $v); return { $v };
fun doubled($n: integer) -> integer: match let $twice = $n * 2; return first $twice;
`;

export const port = readSchema(PORT_SCHEMA);

/** Each diagnostic of a query as its code and the text that it underlines. */
export function faultsIn(text: string): string[] {
  return checkQuery(port, text).diagnostics.map(({ code, span }) => `${code}: ${textOf(text, span)}`);
}

export function messagesIn(text: string): string[] {
  return checkQuery(port, text).diagnostics.map(({ message }) => message);
}

/** The query after the first fix of each diagnostic. */
export function fixed(text: string): string {
  return applyEdits(
    text,
    checkQuery(port, text).diagnostics.flatMap(({ fixes }) => fixes?.[0]?.edits ?? []),
  );
}

export function compiled(text: string): TypedQuery {
  const { queries, diagnostics } = checkQuery(port, text);
  const ir = queries[0]?.ir;
  if (!ir) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return ir;
}

export function typeNames(type: VariableType): string {
  return type.kind === "value" ? type.valueType : [...type.types].sort().join(" ");
}

/** What each column of a query may hold, with `?` after the name of an optional one. */
export function columnTypes(text: string): Record<string, string> {
  const { columns } = compiled(text);
  return Object.fromEntries(columns.map(({ name, optional, type }) => [optional ? `${name}?` : name, typeNames(type)]));
}
