import { parseExactJson, stringifyExactJson } from "@typeloom/typedb/wire";
import { expect, test } from "vitest";
import { answerJson, answerTable } from "./answer-table.ts";
import { valueText } from "./cells.ts";

const rows = parseExactJson(`{"answerType":"conceptRows","answers":[{"data":{
  "a":{"kind":"value","valueType":"integer","value":9007199254740993},
  "b":{"kind":"entity","iid":"0x1e00000000000000000001","type":{"kind":"entityType","label":"book"}},
  "c":null}}]}`);

test("columns follow the query, and integers keep every digit", () => {
  const table = answerTable(rows, ["b", "unused", "a"]);
  expect(table.columns).toEqual(["b", "a", "c"]);
  expect(table.rows[0].map((cell) => cell.text)).toEqual(["book 0x1e00000000000000000001", "9007199254740993", ""]);
  expect(stringifyExactJson(answerJson(rows, ["a", "c"]))).toBe(
    '[{"a":9007199254740993,"c":null,"b":{"kind":"entity","type":"book","iid":"0x1e00000000000000000001"}}]',
  );
});

test("documents with different keys share one set of columns", () => {
  const answers = [{ title: "Emma", tags: ["a"] }, { constructor: 1 }];
  const table = answerTable({ answerType: "conceptDocuments", answers }, ["title"]);
  expect([table.columns, ...table.rows.map((row) => row.map((cell) => cell.text))]).toEqual([
    ["title", "constructor", "tags"],
    ["Emma", "", '["a"]'],
    ["", "1", ""],
  ]);
});

test.each([
  ["2024-02-29T01:02:00.000000000", "datetime", "2024-02-29T01:02:00"],
  ["2024-02-29T01:02:03.000000004", "datetime", "2024-02-29T01:02:03.000000004"],
  ["2024-06-01T00:00:00.500000000+01:00", "datetime-tz", "2024-06-01T00:00:00.5+01:00"],
  ["1.10dec", "decimal", "1.10"],
  [2, "double", "2.0"],
  ["1.000dec", "string", "1.000dec"],
])("%s as a %s shows as %s", (value, type, text) => expect(valueText(value, type)).toBe(text));
