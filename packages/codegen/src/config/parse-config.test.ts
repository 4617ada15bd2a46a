import { textOf } from "@typeloom/typeql";
import { expect, test } from "vitest";
import { parseProjectConfig } from "./parse-config.ts";

test.each([undefined, " \n", "{}"])("%j means the defaults", (text) => {
  const { config, diagnostics } = parseProjectConfig(text);
  expect(diagnostics).toEqual([]);
  expect(config).toMatchObject({ targets: ["typescript"], api: { enabled: false, idField: "iid", case: "camel" } });
});

test.each([
  [
    '{ "api": { "strictOuput": true } }',
    '"strictOuput"',
    "There is no option api.strictOuput. Did you mean strictOutput?",
  ],
  ['{ "python": { "x": 1 } }', '"x"', "There is no option python.x. The options here are package."],
  ['{ "targets": ["docs", "java"] }', '"targets"', "targets[1] is wrong: expected one of"],
  ['{ "api": { "case": "camel", "exclude": "person" } }', '"exclude"', "api.exclude is wrong: expected array"],
  [
    '{ "api": { "validators": { "slug": { "pattern": "a" } } } }',
    '"slug"',
    "api.validators.slug is wrong: expected a name",
  ],
  ['{ "api": { "validators": { "Slug": { "pattern": "(" } } } }', '"pattern"', "api.validators.Slug.pattern is wrong"],
  [
    '{ "api": { "composites": [{ "name": "Node" }] } }',
    '"composites"',
    "api.composites[0] is wrong: expected either base or include",
  ],
  ['{ "typescript": { "package": "../up" } }', '"package"', "typescript.package is wrong"],
  ["[]", "", "The file is wrong"],
  ['{ "api": ', "", "This is not JSON"],
])("names what is wrong with %s", (text, marked, message) => {
  const { diagnostics } = parseProjectConfig(text);
  expect(diagnostics).toMatchObject([
    { severity: "error", file: "typeloom.json", message: expect.stringContaining(message) },
  ]);
  expect(textOf(text, diagnostics[0].span)).toBe(marked);
});

test("points into the right item of an array", () => {
  const text = '{ "api": { "bases": [{ "type": "a", "name": "A" }, { "type": "b", "name": "b" }] } }';
  expect(parseProjectConfig(text).diagnostics[0].span.start).toBe(text.lastIndexOf('"name"'));
});
