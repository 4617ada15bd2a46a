import { getWorkspace } from "@/server/workspace.ts";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  await getWorkspace().db.$queryRaw`SELECT 1`;
  return Response.json({ status: "ok" });
}
