export { getDraft } from "./get-draft.ts";
