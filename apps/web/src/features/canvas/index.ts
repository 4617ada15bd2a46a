export { DiffCanvas } from "./diff-canvas.tsx";
export { SchemaCanvas } from "./schema-canvas.tsx";
