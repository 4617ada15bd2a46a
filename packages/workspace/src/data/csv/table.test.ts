import { expect, test } from "vitest";
import { readTable } from "./table.ts";

const cells = (text, options?) => {
  const { columns, rows } = readTable(text, options);
  return [columns, ...rows.map((row) => row.cells.slice(0, columns.length))];
};

test.each([
  ["commas", 'title,pages\n"Emma, a novel",474\nDune,412\n'],
  ["semicolons and CRLF", "title;pages\r\nEmma, a novel;474\r\nDune;412"],
  ["tabs and CR", "title\tpages\rEmma, a novel\t474\rDune\t412\r"],
  ["Excel's hint", "sep=|\ntitle|pages\nEmma, a novel|474\nDune|412\n"],
  ["a title row", "Books, 2025\n\ntitle;pages\nEmma, a novel;474\nDune;412\n"],
  ["a padded title row", "Books;\n;\ntitle;pages\nEmma, a novel;474\nDune;412\n"],
  ["empty rows", "\ntitle;pages\n;\nEmma, a novel;474\n\n \nDune;412\n;\n"],
  ["spare columns", "title;pages;;\nEmma, a novel;474;;\nDune;412;;\n"],
  ["padding", 'title , pages\n "Emma, a novel" , 474\nDune,412 \n'],
])("reads the same table with %s", (_, text) => {
  expect(cells(text)).toEqual([
    ["title", "pages"],
    ["Emma, a novel", "474"],
    ["Dune", "412"],
  ]);
});

test("rows know their line, also after a cell that spans lines", () => {
  const { rows, preamble, headerLine } = readTable('Report\na,b\n"one\ntwo",1\n\nthree,2\n');
  expect([preamble[0].cells, headerLine, rows.map((row) => row.line)]).toEqual([["Report"], 2, [3, 6]]);
});

test("known names tell the header from a note of the same width", () => {
  const text = "Exported by,Ada\ntitle,pages\nEmma,474\n";
  expect(cells(text, { isKnownName: (cell) => cell === "title" })[0]).toEqual(["title", "pages"]);
});

test("a first row of data is not taken for a header", () => {
  expect(cells("Emma,474\n")).toEqual([
    ["Column 1", "Column 2"],
    ["Emma", "474"],
  ]);
});

test("an open quote stops the file instead of swallowing rows", () => {
  expect(() => readTable('a,b\n1,2\n"3,4\n5,6\n')).toThrow("line 3");
});
