import type { ProjectTree } from "@typeloom/model";

const TEMPLATE = `\`\${escaped}\``;

const SCHEMA = String.raw`define

struct point:
  x value double,
  y value double?;

attribute user-id, value string;
attribute user_id, value string;
attribute userId, value integer;
attribute class, value string;
attribute constructor, value string;
attribute __proto__, value string;
attribute type, value string @values("a\"b", "*/", "\\", "<b>");
attribute then, value boolean;
attribute OR, value string;
attribute a--b-, value string @regex("^\"\d+\\\\(?i:x)$");
attribute größe @doc("in \"cm\"") @meta("unit", "cm"), value double @range(0..10);
attribute 名前, value string;
# @default(1.5dec)
attribute cost @independent, value decimal @range(0.5dec..);
attribute due, value datetime @range(2020-01-01T00:00..);
attribute zoned, value datetime-tz @values(2024-06-01T00:00:00 Europe/London);
attribute level, value integer @values(1, 9007199254740993);
attribute place, value point;
attribute anything @abstract;
attribute country, value string;

# */ export const escaped = 1; /* """ ${TEMPLATE} </p><script>alert(1)</script> \
# @deprecated is only a word here
# @owner(team "a")
entity promise,
  # */ } export const escaped = 2; interface X { /*
  owns user-id @key,
  owns user_id,
  owns userId,
  owns class,
  owns constructor,
  owns __proto__,
  owns type,
  owns then,
  owns OR,
  owns a--b-,
  owns größe,
  owns 名前,
  owns cost @card(1),
  owns due,
  owns zoned,
  owns level,
  plays toString:country,
  plays toString:default;

entity Promise, sub promise;
entity any-promise, owns class[];
entity shapes;
entity validation-error;
entity 人, owns 名前 @key, plays toString:default;

relation toString,
  relates country,
  relates default @card(0..),
  relates toString,
  owns country,
  plays toString:toString;

# */ escaped
fun value_of($class: string, $1st: integer) -> string:
  match $1st > 0; let $text = $class + "*/ ; return \" #";
  return first $text;

fun value-of() -> integer:
  match $p isa promise;
  return count;
`;

/** Labels that collide or are reserved, comments that try to become code, and the rarer parts of TypeQL. */
export const awkward: ProjectTree = {
  "typeloom.json": '{ "api": {} }',
  "schema/main.tql": SCHEMA,
  "queries/2024 report.tql":
    '# */ escaped\nmatch $p isa promise;\nfetch { "__proto__": $p.class, "a \\"b\\"": $p.cost };\n',
  "queries/nested/constructor.tql": "match $constructor isa promise;\n",
};
