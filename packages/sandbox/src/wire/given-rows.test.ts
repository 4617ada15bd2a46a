import { beforeAll, expect, it } from "vitest";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
let library;
beforeAll(async () => {
  library = await server.database(LIBRARY, BOOKS);
});
const echo = (type, x) => library.read(`given $x: ${type}; match $w has code 1; select $x;`, [{ x }]);

it.each([
  ["integer", 9007199254740993n, 9007199254740993n],
  ["integer", "9007199254740997", 9007199254740997n],
  ["integer?", null, null],
  ["double", 2, 2],
  ["double", { kind: "value", valueType: "integer", value: 2 }, 2],
  ["decimal", "1.10", "1.1dec"],
  ["string", '"; delete $x; #', '"; delete $x; #'],
  ["datetime-tz", "2024-06-01T00:00 Europe/London", "2024-06-01T00:00:00.000000000 Europe/London"],
])("reads a given %s from %s", async (type, given, expected) => {
  expect(await echo(type, given)).toEqual([{ x: expected }]);
});

it.each([
  ["integer", 1.5, "GVN7"],
  ["integer", true, "GVN7"],
  ["datetime", "2024-01-01", "GVN7"],
  ["integer", null, "PEX10"],
  ["work", 1, "GVN6"],
  ["work", "nonsense", "GVN2"],
])("refuses as a given %s the value %s", async (type, given, code) => {
  await expect(echo(type, given)).rejects.toThrow(code);
});

it("takes an instance by its iid, if it is of the declared type", async () => {
  const [{ iid }] = await library.read("match $w has code 2; let $iid = iid($w);");
  expect(await echo("work", iid)).toEqual([{ x: "novel" }]);
  await expect(echo("person", iid)).rejects.toThrow("PEX9");
});

it("wants rows exactly when the query has a given stage", async () => {
  await expect(library.read("given $x: integer; match $w has code == $x;")).rejects.toThrow("QEX21");
  await expect(library.read("given $x: integer; match $w has code == $x;", [])).rejects.toThrow("QEX23");
  await expect(library.read("match $w isa work;", [])).rejects.toThrow("QEX22");
  await expect(library.read("given $x: integer; match $w has code == $x;", [{ x: 1, y: 2 }])).rejects.toThrow("GVN5");
});
