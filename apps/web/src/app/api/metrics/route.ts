import { answerMetrics } from "@typeloom/workspace/operations";
import { getWorkspace } from "@/server/workspace.ts";

export const GET = ({ headers }: Request) => answerMetrics(getWorkspace(), headers.get("authorization"));
