/** A copy of a syntax tree or of diagnostics, with every span moved. */
export function shifted<Data>(data: Data, by: number): Data {
  return by === 0 ? data : (shiftAny(data, by) as Data);
}

function shiftAny(data: unknown, by: number): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => shiftAny(item, by));
  if ("start" in data && "end" in data) return { start: Number(data.start) + by, end: Number(data.end) + by };
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, shiftAny(value, by)]));
}
