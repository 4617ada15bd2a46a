import { expect, test } from "vitest";
import { jsonCell } from "../answers/cells.ts";
import { chartSeries } from "./chart-series.ts";

const table = (columns, ...rows) => ({ columns, rows: rows.map((row) => row.map(jsonCell)) });

test("each numeric column is a series over the others", () => {
  expect(chartSeries(table(["title", "loans", "stars"], ["Emma", 2, null], ["Dune", 3, 4.5]), [])).toMatchObject([
    {
      name: "loans",
      bars: [
        { label: "Emma", amount: 2 },
        { label: "Dune", amount: 3 },
      ],
    },
    { name: "stars", bars: [{ text: "" }, { text: "4.5" }] },
  ]);
});

test("a number that was grouped by is a label", () => {
  const byYear = table(["year", "books"], [1813, 2]);
  expect(chartSeries(byYear, [])).toEqual([]);
  expect(chartSeries(byYear, ["year"])).toEqual([{ name: "books", bars: [{ label: "1813", amount: 2, text: "2" }] }]);
});
