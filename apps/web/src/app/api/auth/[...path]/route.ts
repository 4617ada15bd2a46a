import { requireWithinLimit } from "@typeloom/workspace";
import { getAuth } from "@/server/auth.ts";
import { clientAddress, readBody, withBody } from "@/server/requests.ts";
import { route } from "@/server/routes.ts";

const handle = route("auth", async (workspace, request) => {
  const body = await readBody(request, 1);
  if (request.method === "POST") {
    await requireWithinLimit(workspace, "address-attempts", clientAddress(workspace, request));
    const email = emailIn(body.toString());
    if (email) await requireWithinLimit(workspace, "account-attempts", email.trim().toLowerCase());
  }
  const response = await getAuth().handler(withBody(request, body));
  // A redirect's headers are immutable.
  return new Response(response.body, response);
});

/** better-auth takes JSON or a form. */
function emailIn(body: string): string | null {
  try {
    return String(JSON.parse(body).email ?? "");
  } catch {
    return new URLSearchParams(body).getAll("email").at(-1) ?? null;
  }
}

export { handle as GET, handle as POST };
