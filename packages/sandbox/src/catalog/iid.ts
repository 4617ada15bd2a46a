import type { Instance } from "../store/concepts.ts";
import type { Graph } from "../store/graph.ts";
import type { Catalog } from "./catalog.ts";

const PREFIXES = { entity: "1e", relation: "1f", attribute: "20", role: "" };
const IID = /^0x(?:1e|1f|20)([0-9a-f]{4})([0-9a-f]{16})$/;

const hex = (number: number, digits: number) => number.toString(16).padStart(digits, "0");

/** Laid out as TypeDB's are for entities and relations: a byte for the kind, two for the type, eight for the instance. */
export function iidOf(instance: Instance, catalog: Catalog): string {
  const { kind } = catalog.type(instance.typeId).definition;
  return `0x${PREFIXES[kind]}${hex(instance.typeId, 4)}${hex(instance.id, 16)}`;
}

export function findByIid(text: string, graph: Graph, catalog: Catalog): Instance | undefined {
  const iid = text.toLowerCase();
  const [, typeId, id] = IID.exec(iid) ?? [];
  if (typeId === undefined || id === undefined) return undefined;
  const instance = graph.find({ typeId: Number.parseInt(typeId, 16), id: Number.parseInt(id, 16) });
  return instance && iidOf(instance, catalog) === iid ? instance : undefined;
}
