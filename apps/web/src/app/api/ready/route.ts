import { answerReadiness } from "@typeloom/workspace/operations";
import { getWorkspace } from "@/server/workspace.ts";

export const GET = () => answerReadiness(getWorkspace());
