import type { Problem } from "../problem.ts";
import { type Check, siteOf } from "../rule.ts";

const EMPTY_LIST: Problem = {
  code: "holds-no-data",
  message: "TypeDB accepts a list here, but cannot store one yet. For several values, use @card(0..) without [].",
};

/** TypeDB accepts lists and structs in a schema, but has no way yet to write or read their data. */
export const holdsNoData: Check = ({ declared }, { schema, report }) => {
  if (declared.value && schema.structs.has(declared.value.label)) {
    const message = "TypeDB accepts a struct as a value type, but cannot store values of it yet.";
    report(siteOf(declared, declared.value), { code: "holds-no-data", message });
  }
  if (declared.kind === "attribute") return;
  for (const relates of declared.relates.values()) if (relates.list) report(siteOf(declared, relates), EMPTY_LIST);
  for (const owns of declared.owns.values()) if (owns.list) report(siteOf(declared, owns), EMPTY_LIST);
};
