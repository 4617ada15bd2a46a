import type { Workspace } from "@typeloom/workspace";
import type { Actor } from "@typeloom/workspace/access";
import { welcomeUser } from "@typeloom/workspace/teams";
import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { ownOrigins } from "./requests.ts";
import { getWorkspace } from "./workspace.ts";

function createAuth(workspace: Workspace) {
  const { settings, db, mailer, log } = workspace;
  const { GITHUB_CLIENT_ID: clientId, GITHUB_CLIENT_SECRET: clientSecret } = settings;

  return betterAuth({
    baseURL: settings.TYPELOOM_URL,
    secret: settings.TYPELOOM_AUTH_SECRET,
    trustedOrigins: ownOrigins(settings.TYPELOOM_URL),
    database: prismaAdapter(db, { provider: "postgresql" }),
    telemetry: { enabled: false },
    // The route limits it, with counts that all web processes share.
    rateLimit: { enabled: false },
    logger: { level: "error", log: (_level, message) => log.warn(message) },
    emailAndPassword: {
      enabled: true,
      revokeSessionsOnPasswordReset: true,
      async sendResetPassword({ user, url }) {
        // Without mail, whoever runs the server passes the link on.
        if (!mailer)
          return log.warn({ email: user.email, url }, "SMTP_URL is not set: give this reset link to the user");
        const text = `Choose a new Typeloom password within an hour:\n\n${url}\n\nIf you did not ask for this, ignore it.`;
        // Not awaited, so that the reply's timing does not tell which addresses have accounts.
        mailer({ to: user.email, subject: "Reset your Typeloom password", text }).catch((err) =>
          log.error({ err }, "could not send mail"),
        );
      },
    },
    socialProviders: clientId && clientSecret ? { github: { clientId, clientSecret } } : {},
    account: { encryptOAuthTokens: true },
    databaseHooks: { user: { create: { after: (user) => welcomeUser(workspace, user) } } },
  });
}

let auth: ReturnType<typeof createAuth> | undefined;

export function getAuth() {
  auth ??= createAuth(getWorkspace());
  return auth;
}

export async function signedInActor(headers: Headers): Promise<Actor | null> {
  const session = await getAuth().api.getSession({ headers });
  return session && { id: session.user.id, name: session.user.name, email: session.user.email };
}
