import { compilePattern } from "../../schema/pattern.ts";
import { eachAnnotation, type Law, siteOf } from "../rule.ts";

/** The dialect is that of Rust's regex crate, which has no look-around and no back-references. */
export const regexesCompile: Law = {
  when: "query",
  check: eachAnnotation((type, capability, annotation, { report }) => {
    if (annotation.name !== "regex") return;
    const compiled = annotation.pattern === "" ? { error: "it is empty" } : compilePattern(annotation.pattern);
    if (!("error" in compiled)) return;
    const message = `TypeDB cannot use this regular expression: ${compiled.error}.`;
    report(siteOf(type, capability, annotation), { code: "invalid-regex", typedb: "SVL31", message });
  }),
};
