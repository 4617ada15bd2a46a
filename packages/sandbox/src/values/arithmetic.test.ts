import { beforeAll, describe, expect, it } from "vitest";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
let database;
beforeAll(async () => {
  database = await server.database();
});
const evaluate = async (expression) => (await database.read(`match let $x = ${expression};`))[0].x;

describe("an expression", () => {
  it.each([
    ["9007199254740992 + 1", 9007199254740993n],
    ["7 / 2", 3.5],
    ["-7 % 3", 2],
    ["-7.5 % 2", 0.5],
    ["2 ^ 10", 1024],
    ["0.1dec + 0.2dec", "0.3dec"],
    ["3 * 0.1dec", "0.3dec"],
    ["0.0000000000000000005dec * 0.1dec", "0.0000000000000000001dec"],
    ["1.0dec / 4", 0.25],
    ["round(2.5)", 2],
    ["round(-3.5dec)", -4],
    ["floor(-0.1dec)", -1],
    ["ceil(0.1)", 1],
    ["abs(-1.5dec)", "1.5dec"],
    ["max(1, 2)", 2],
    ['len("a😀")', 2],
    ['"a" + "b"', "ab"],
    ["2024-01-31T00:00 + P1M", "2024-02-29T00:00:00.000000000"],
    ["2024-03-31 - 2024-01-31", "P2M"],
    ["2024-03-01T01:00 - 2024-01-31T02:00", "P1MT23H"],
    ["P1M + P1DT1H", "P1M1DT1H"],
    ["2024-03-30T12:00 Europe/London + P1D", "2024-03-31T12:00:00.000000000 Europe/London"],
    ["2024-03-30T12:00 Europe/London + PT24H", "2024-03-31T13:00:00.000000000 Europe/London"],
    ["2024-03-30T01:30 Europe/London + P1D", "2024-03-31T02:30:00.000000000 Europe/London"],
    ["2024-03-31T12:00 Europe/London - 2024-03-30T12:00 Europe/London", "P1D"],
  ])("%s is %s", async (expression, expected) => {
    expect(await evaluate(expression)).toEqual(expected);
  });

  it.each([
    ["9223372036854775807 + 1", "EEV2"],
    ["1 / 0", "EEV4"],
    ["P1D - PT1H", "EEV2"],
    ["2024-01-01 - 2024-01-02", "EEV9"],
    ["2024-01-01T00:00 + P500000Y", "EEV2"],
  ])("%s is refused", async (expression, code) => {
    await expect(evaluate(expression)).rejects.toThrow(code);
  });
});

describe("where TypeDB would crash or wrap around", () => {
  const sandbox = useServer({});

  it.each(["1 % 0", "abs(-9223372036854775807 - 1)", "9223372036854775807.0dec + 1"])(
    "%s is refused",
    async (expression) => {
      await expect((await sandbox.database()).read(`match let $x = ${expression};`)).rejects.toThrow(/^400 .*EEV/);
    },
  );
});

it.each([
  ["1 == 1.0", true],
  ["2024-01-01 == 2024-01-01T00:00", true],
  ['"Straße" contains "SS"', true],
  ['"abc" like "^b"', false],
  ["P1D < P2D", false],
  ["P1D <= P1D", false],
  ["2024-06-01T12:00Z == 2024-06-01T13:00+01:00", true],
])("the comparison %s is %s", async (comparison, holds) => {
  const [left, ...rest] = comparison.split(" ");
  expect(await database.count(`let $x = ${left}; $x ${rest.join(" ")};`)).toBe(Number(holds));
});
