import type { ir, Schema } from "@typeloom/model";
import { type Span, toWire, type Value } from "@typeloom/typeql";

/** JSON in which integers may be bigints. */
export type Json = null | boolean | number | bigint | string | readonly Json[] | JsonObject;
export type JsonObject = { readonly [key: string]: Json };

/** Puts the parts of one query into the form that TypeDB's HTTP API gives them. */
export class Describer {
  readonly #byteOffsets: Uint32Array | undefined;

  constructor(
    readonly schema: Schema,
    readonly text: string,
  ) {
    this.#byteOffsets = Buffer.byteLength(text) === text.length ? undefined : byteOffsets(text);
  }

  /** TypeDB counts in bytes of UTF-8. */
  span({ start, end }: Span): Json {
    return { begin: this.#byteOffsets?.[start] ?? start, end: this.#byteOffsets?.[end] ?? end };
  }

  type(label: string): JsonObject {
    const kind = `${this.schema.types.get(label)?.kind ?? "role"}Type`;
    const attribute = this.schema.attributes.get(label);
    return attribute
      ? { kind, label, valueType: attribute.valueType ?? attribute.struct?.name ?? null }
      : { kind, label };
  }

  value(value: Value): JsonObject {
    return { kind: "value", value: "value" in value ? value.value : toWire(value), valueType: value.type };
  }

  annotation(type: ir.VariableType, isOptional = false): JsonObject {
    if (type.kind === "value") return { isOptional, tag: type.kind, valueTypes: [type.valueType] };
    return { isOptional, tag: type.kind, annotations: [...type.types].sort().map((label) => this.type(label)) };
  }
}

function byteOffsets(text: string): Uint32Array {
  const offsets = new Uint32Array(text.length + 1);
  let bytes = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    // Each half of a surrogate pair stands for two of its four bytes.
    bytes += unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 2 : 3;
    offsets[at + 1] = bytes;
  }
  return offsets;
}
