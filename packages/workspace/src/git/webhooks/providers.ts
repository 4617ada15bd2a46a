import { z } from "zod";
import { sameSecret } from "../../platform/secrets.ts";
import { gitea, github } from "./github.ts";
import { gitlab } from "./gitlab.ts";
import { hmac, otherEvent, type Provider, pushEvent } from "./provider.ts";

/** For any other git server, from a `post-receive` hook or a CI job. */
const generic: Provider = {
  verify: (headers, body, secret) => sameSecret(headers.get("x-typeloom-signature"), `sha256=${hmac(secret, body)}`),
  deliveryId: (headers) => headers.get("x-typeloom-delivery"),
  parse(headers, payload) {
    const name = headers.get("x-typeloom-event") ?? "push";
    return name === "push" ? pushEvent(payload) : otherEvent(name);
  },
  tokenUser: "git",
};

export const providerName = z.enum(["github", "gitlab", "gitea", "generic"]);

const PROVIDERS: Record<z.infer<typeof providerName>, Provider> = { github, gitlab, gitea, generic };

export function providerOf({ provider }: { provider: string }): Provider {
  return PROVIDERS[providerName.parse(provider)];
}
