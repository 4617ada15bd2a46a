import { expect, test } from "vitest";
import { toCsv } from "./csv.ts";

const line = (...fields) => toCsv([fields]).slice(1, -2);

test.each(["=1+1", "+1", "-1+2", "@SUM(A1)", "＝1", " =1"])("%j cannot start a formula", (text) => {
  expect(line(text)).toBe(`'${text}`);
});

test("a formula cannot hide behind another locale's delimiter", () => {
  expect(line("a;=1+1", "\t=1")).toBe(`"a;=1+1","'\t=1"`);
});

test("numbers stay numbers, with every digit", () => {
  expect(line({ text: "-9223372036854775808", numeric: true })).toBe("-9223372036854775808");
});

test("quotes, commas and line breaks are quoted", () => {
  expect(toCsv([["name"], ['a "b",\nc']])).toBe('\uFEFFname\r\n"a ""b"",\nc"\r\n');
});
