import type { ir } from "@typeloom/model";
import { castValue, parseLiteral, type Value, type ValueType } from "@typeloom/typeql";
import { z } from "zod";
import { findByIid } from "../catalog/iid.ts";
import { SandboxError } from "../errors.ts";
import type { Execution } from "../execute/execution.ts";
import { type Concept, newRow, type Row } from "../execute/row.ts";
import { PAUSE, type Stream } from "../runtime/stream.ts";

const scalar = z.union([z.string(), z.number(), z.bigint(), z.boolean()]);
const tagged = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("value"), value: scalar, valueType: z.string() }),
  z.object({ kind: z.enum(["entity", "relation", "attribute"]), iid: z.string() }),
]);
const entry = z.union([scalar, tagged]);
export const givenRows = z.array(z.record(z.string(), entry.nullable()));

type Scalar = z.infer<typeof scalar>;
type Entry = z.infer<typeof entry>;
export type GivenRows = z.infer<typeof givenRows>;

/** The rows that a query starts from: those given, or else a single empty one. */
export function startingRows(query: ir.TypedQuery, given: GivenRows | undefined, execution: Execution): Stream<Row> {
  const columns = query.given;
  if (!columns) {
    if (given) throw new SandboxError("QEX22", "The request has givenRows, but the query has no 'given' stage.");
    return [newRow(query.variables.length)];
  }
  if (!given) throw new SandboxError("QEX21", "The query has a 'given' stage, but the request has no givenRows.");
  const names = new Set(given.flatMap((row) => Object.keys(row)));
  const stranger = [...names].find((name) => !columns.some((column) => column.name === name));
  if (stranger !== undefined) throw new SandboxError("GVN5", `The 'given' stage does not declare $${stranger}.`);
  const absent = columns.find((column) => !column.optional && !names.has(column.name));
  // So TypeDB refuses an empty list of rows, unless every variable is optional.
  if (absent) throw new SandboxError("QEX23", `No given row has $${absent.name}, which is not optional.`);
  return decodeRows(given, columns, query.variables.length, execution);
}

function* decodeRows(
  given: GivenRows,
  columns: readonly ir.Column[],
  width: number,
  execution: Execution,
): Stream<Row> {
  for (const [index, entries] of given.entries()) {
    const row = newRow(width);
    for (const column of columns) {
      const refuse: Refuse = (code, problem) => {
        throw new SandboxError(code, `In given row ${index + 1}, $${column.name} ${problem}.`);
      };
      const found = Object.hasOwn(entries, column.name) ? entries[column.name] : undefined;
      if (found !== undefined && found !== null) row.slots[column.id] = decode(found, column.type, execution, refuse);
      else if (!column.optional) refuse("PEX10", "is empty, but is not declared optional with '?'");
    }
    yield row;
    if (execution.budget.tick(columns.length)) yield PAUSE;
  }
}

/** In a tagged value these are bare JSON, and TypeDB takes a quoted one for a string. */
const BARE_TYPES = ["boolean", "integer", "double"];

type Refuse = (code: string, problem: string) => never;

function decode(found: Entry, type: ir.VariableType, { graph, catalog }: Execution, refuse: Refuse): Concept {
  if (type.kind === "value") {
    const wanted = type.valueType;
    if (typeof found !== "object") return decodeScalar(found, wanted, refuse);
    if (found.kind !== "value") return refuse("PEX9", `is an instance, where a ${wanted} value is wanted`);
    const isQuoted = typeof found.value === "string" && BARE_TYPES.includes(found.valueType);
    const value = decodeScalar(found.value, isQuoted ? "string" : found.valueType, refuse);
    return castValue(value, wanted) ?? refuse("GVN7", `is of type ${value.type}, not ${wanted}`);
  }
  const iid = typeof found === "object" && found.kind !== "value" ? found.iid : found;
  if (typeof iid !== "string") return refuse("GVN6", "is a value, where an instance is wanted");
  if (!/^0x(?:[0-9a-f]{2})+$/i.test(iid)) return refuse("GVN2", `is '${iid}', which is not an iid`);
  const instance = findByIid(iid, graph, catalog) ?? refuse("PEX11", `is ${iid}, which names no instance`);
  const label = catalog.label(instance.typeId);
  return type.types.has(label)
    ? instance
    : refuse("PEX9", `is an instance of '${label}', which its declaration rules out`);
}

/** A string is read as a literal of the wanted type, and must be of exactly that type. */
function decodeScalar(found: Scalar, wanted: ValueType | string, refuse: Refuse): Value {
  if (typeof found === "string" && wanted === "string") return { type: "string", value: found };
  if (typeof found === "boolean" && wanted === "boolean") return { type: "boolean", value: found };
  const isNumber = typeof found === "number" || typeof found === "bigint";
  if (isNumber && wanted === "double") return { type: "double", value: Number(found) };
  if (typeof found !== "string" && !(isNumber && wanted === "integer")) {
    return refuse("GVN7", `is ${found}, which is not of type ${wanted}`);
  }
  const text = String(found);
  const { value, error } = parseLiteral(wanted === "decimal" && !text.endsWith("dec") ? `${text}dec` : text);
  if (!value)
    return refuse(
      isNumber ? "GVN7" : "GVN3",
      `is '${text}', which is not a valid ${wanted}: ${error.replace(/\.$/, "")}`,
    );
  return value.type === wanted ? value : refuse("GVN7", `is '${text}', which is of type ${value.type}, not ${wanted}`);
}
