import { REMOVE } from "../problem.ts";
import { type Check, siteOf } from "../rule.ts";

export const abstractWithoutSubtypes: Check = (type, { schema, report }) => {
  if (!type.abstract || schema.catalog.countMentions("sub", type.label) > 0) return;
  const message = `\`${type.label}\` is abstract and has no subtype, so it can never have instances.`;
  report(siteOf(type, undefined, { name: "abstract" }), {
    code: "abstract-without-subtypes",
    message,
    repairs: REMOVE,
  });
};
