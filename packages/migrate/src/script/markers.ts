import { isLabel, isValueType, type Metadata, splitArguments } from "@typeloom/typeql";
import { digest } from "../digest.ts";
import type { Conversion, QueryStep } from "../plan/plan.ts";

// The comment annotations that carry what plain TypeQL cannot say. TypeDB and its Console ignore them.

export const marker = (name: string, ...args: string[]): string => `# @${name}(${args.join(", ")})`;

export function argumentsOf(metadata: readonly Metadata[], name: string): string[][] {
  return metadata.filter((entry) => entry.name === name).map(({ args }) => splitArguments(args));
}

const seal = (query: string) => digest(query.replace(/\s+/g, "")).slice(0, 8);

export function stepMarker(kind: string, query: string): string {
  return marker("step", kind, seal(query));
}

/** A generated step whose query has been edited is the user's own, and the checks no longer speak for it. */
export function markedKind(metadata: readonly Metadata[], query: string): QueryStep["kind"] | "convert" {
  const [kind, sealed] = argumentsOf(metadata, "step").at(-1) ?? [];
  const isGenerated = kind === "move" || kind === "delete" || kind === "backfill" || kind === "convert";
  return isGenerated && sealed === seal(query) ? kind : "custom";
}

export function conversionMarker({ attribute, valueType, spare, independent, owners }: Conversion): string {
  return marker("convert", attribute, valueType, spare, independent ? "all" : "owned", ...owners);
}

export function readConversion({ args }: Metadata): Conversion | undefined {
  const [attribute = "", valueType = "", spare = "", scope, ...owners] = splitArguments(args);
  const isWhole = scope === "all" || (scope === "owned" && owners.length > 0);
  if (!isWhole || !isValueType(valueType) || ![attribute, spare, ...owners].every(isLabel)) return undefined;
  return { attribute, valueType, spare, independent: scope === "all", owners };
}
