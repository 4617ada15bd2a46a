export { DiffCanvas } from "./diff-canvas.tsx";
