import { textOf } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { foldingRanges } from "./folding.ts";

it("folds what covers several lines, outermost first", () => {
  const text = "define\n# One\n# Two\nentity a,\n  owns b;\nentity c;\nend;\nmatch\n  not {\n    $x isa a;\n  };";
  expect(foldingRanges(text).map((span) => textOf(text, span))).toEqual([
    "# One\n# Two",
    "entity a,\n  owns b;",
    "match\n  not {\n    $x isa a;\n  };",
    "not {\n    $x isa a;\n  }",
  ]);
});
