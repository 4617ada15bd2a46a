import type { FetchObject, FetchValue } from "../ir/index.ts";

import { wrapInList } from "../lower/fetch.ts";
import type { LoweredFetchObject, LoweredFetchValue, LoweredPipeline } from "../lower/lowered.ts";
import { inferBody } from "./body.ts";
import { Inference } from "./inference.ts";
import { resolveLabel } from "./labels.ts";
import { inferPipeline } from "./pipeline.ts";

export function inferFetch(inference: Inference, document: LoweredFetchObject): FetchObject {
  if (document.kind === "all-attributes") return { ...document, ownerType: inference.typeOf(document.owner) };
  const entries = document.entries.flatMap(({ key, value: lowered }) => {
    const value = inferValue(inference, lowered);
    return value ? [{ key, value }] : [];
  });
  return { ...document, entries };
}

function inferValue(inference: Inference, value: LoweredFetchValue): FetchValue | undefined {
  switch (value.kind) {
    case "document":
      return inferFetch(inference, value.document);
    case "variable": {
      const type = inference.typeOf(value.id);
      return type && { ...value, type };
    }
    case "label":
      return resolveLabel(inference.setting, value.label) && { ...value, label: value.label.label };
    case "attribute":
      checkAttribute(inference, value);
      return { ...value, attribute: value.attribute.label };
    case "function":
      return { ...value, body: inferBody(enter(inference, value.body), value.body).body };
    case "subquery": {
      const inner = enter(inference, value.pipeline);
      const pipeline = inferPipeline(inner, value.pipeline);
      return { ...value, pipeline, fetch: inferFetch(inner, value.fetch) };
    }
  }
}

function enter(outer: Inference, pipeline: LoweredPipeline): Inference {
  const inner = new Inference(outer.setting, pipeline, outer.typesOf(pipeline.inputs));
  for (const id of pipeline.inputs) if (outer.suspects.has(id)) inner.suspects.add(id);
  return inner;
}

function checkAttribute(inference: Inference, value: Extract<LoweredFetchValue, { kind: "attribute" }>): void {
  const { index, setting } = inference;
  const { owner, list, span } = value;
  const { label } = value.attribute;
  const owners = inference.concepts.get(owner);
  const name = inference.name(owner);
  if (!index.schema.attributes.has(label)) {
    const likely = owners ? index.owns.targets(owners) : [];
    setting.faults.reportUnknown(
      "unknown-type",
      value.attribute.span,
      `There is no attribute \`${label}\`.`,
      label,
      likely,
    );
    return;
  }
  if (!owners) {
    const message = `${name} is a plain value. It has no attributes, and fetching one crashes TypeDB.`;
    inference.complain([owner], "crashes-typedb", span, message);
    return;
  }
  for (const type of owners) {
    const owns = index.findObject(type)?.owns.get(label);
    if (!owns) {
      const advice =
        owners.size > 1 ? ` Narrow the \`match\`, or fetch it with a subquery that matches \`has ${label}\`.` : "";
      const message = `${name} may be \`${type}\`, which does not own \`${label}\`.${advice}`;
      inference.complain([owner], "fetch-not-owned", span, message);
      return;
    }
    if (!list && (owns.cardinality.max === undefined || owns.cardinality.max > 1)) {
      const message = `\`${type}\` may own more than one \`${label}\`, so it must be fetched as a list.`;
      inference.complain([owner], "fetch-needs-list", span, message, wrapInList(span));
      return;
    }
  }
}
