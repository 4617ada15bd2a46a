import { expect, test } from "vitest";
import { awkward } from "../../testing/awkward.ts";
import { bundleOf, corpusSchemas, fileOf, projectOf, studio } from "../../testing/projects.ts";

test("a type's page has its documentation, its inherited attributes and a diagram", () => {
  const bundle = bundleOf(studio, "docs");
  const page = fileOf(bundle, "entity-person.html");
  expect(page).toContain("In whole years.");
  expect(page).toMatch(/attribute-handle\.html.*@key.*entity-party\.html/);
  expect(page).toMatch(/<svg.*plays director.*<\/svg>/s);
  expect(fileOf(bundle, "index.html")).toMatch(/<svg.*relation-employment\.html.*<\/svg>/s);
  expect(fileOf(bundle, "functions.html")).toContain("People of at least a given age");
});

test("a schema's text stays text", () => {
  const bundle = bundleOf(awkward, "docs");
  expect(fileOf(bundle, "index.html")).toContain("&lt;script&gt;alert(1)");
  expect(bundle.files.filter(({ path, text }) => path.endsWith(".html") && /<script|<b>/.test(text))).toEqual([]);
});

test.each([
  { name: "awkward", tree: awkward },
  ...corpusSchemas().map(({ name, text }) => ({ name, tree: projectOf(text) })),
])("every link of $name leads to a file, on any file system", ({ tree }) => {
  const { files } = bundleOf(tree, "docs");
  const paths = new Set(files.map(({ path }) => path));
  expect([...paths].filter((path) => !/^[a-z0-9_.-]+$/.test(path))).toEqual([]);
  const links = files.flatMap(({ text }) => Array.from(text.matchAll(/href="([^"]*)"/g), ([, href]) => href));
  expect(links.filter((href) => !paths.has(href))).toEqual([]);
  expect(files.filter(({ text }) => /NaN|undefined|\[object/.test(text) && text.startsWith("<!doctype"))).toEqual([]);
});
