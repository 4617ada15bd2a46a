import type { GitLink } from "@typeloom/db";
import git, { Errors, type HttpClient } from "isomorphic-git";
import { WorkspaceError } from "../../platform/errors.ts";
import type { Workspace } from "../../platform/workspace.ts";
import { providerOf } from "../webhooks/providers.ts";
import { gitHttp } from "./http.ts";

/** The arguments that isomorphic-git needs to reach a repository. */
export interface Remote {
  readonly url: string;
  readonly http: HttpClient;
  readonly headers: Record<string, string>;
}

export function remoteOf(workspace: Workspace, link: Pick<GitLink, "provider" | "url" | "token">): Remote {
  const token = link.token && workspace.vault.open(link.token);
  // A token of the form `user:password` names its own user.
  const credentials = token && (token.includes(":") ? token : `${providerOf(link).tokenUser}:${token}`);
  return {
    url: link.url,
    http: gitHttp(workspace),
    headers: credentials ? { authorization: `Basic ${btoa(credentials)}` } : {},
  };
}

/** The branches' names, and the one that HEAD points to. */
export async function listBranches(remote: Remote): Promise<{ names: string[]; head: string | undefined }> {
  const refs = await git.listServerRefs({ ...remote, protocolVersion: 1, symrefs: true }).catch(explain);
  const short = (ref = "") => /^refs\/heads\/(.+)/.exec(ref)?.[1];
  return {
    names: refs.flatMap(({ ref }) => short(ref) ?? []),
    head: short(refs.find(({ ref }) => ref === "HEAD")?.target),
  };
}

/** For `.catch`: says what the git server refused. What the server itself wrote is never shown. */
export function explain(error: unknown): never {
  const invalid = (message: string) => new WorkspaceError("invalid", message);
  if (error instanceof Errors.HttpError) {
    const { statusCode } = error.data;
    if (statusCode === 401 || statusCode === 403)
      throw invalid("The git server refused the token. Check that it is current and has access to this repository.");
    if (statusCode === 404) throw invalid("The git server has no such repository, or the token cannot see it.");
    throw invalid(`The git server answered with status ${statusCode}.`);
  }
  if (
    error instanceof Errors.SmartHttpError ||
    error instanceof Errors.ParseError ||
    error instanceof Errors.EmptyServerResponseError
  ) {
    throw invalid("That address does not speak git's smart HTTP protocol. Use the repository's clone address.");
  }
  if (error instanceof Errors.GitPushError || error instanceof Errors.PushRejectedError) {
    throw invalid("The git server refused the push. The branch may be protected, or have moved meanwhile.");
  }
  throw error;
}
