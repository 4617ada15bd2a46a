import type { GitLink } from "@typeloom/db";
import type { ProjectTree } from "@typeloom/model";
import git from "isomorphic-git";
import type { JobContext } from "../jobs/handler.ts";
import { ancestry, fetchRef, HISTORY_DEPTH, withClone } from "./remote/clone.ts";
import { readProject } from "./remote/project-files.ts";
import { remoteOf } from "./remote/remote.ts";

export interface FetchedCommit {
  readonly id: string;
  readonly tree: ProjectTree;
  readonly subject: string;
  readonly author: { readonly name: string; readonly email: string };
  /** Itself and its recent ancestors. */
  readonly ancestors: ReadonlySet<string>;
  /** The commits that the ref has now. */
  readonly onRef: ReadonlySet<string>;
}

/** Null when the ref no longer has the commit. The repository is trusted here, never the webhook's payload. */
export function fetchCommit(
  context: JobContext,
  link: GitLink,
  ref: string,
  id: string,
): Promise<FetchedCommit | null> {
  const remote = remoteOf(context, link);
  context.report(0.1, `Fetching ${ref}`);
  return withClone(remote, async (clone) => {
    const tip = await fetchRef(clone, remote, ref, HISTORY_DEPTH);
    const onRef = tip ? await ancestry(clone, tip) : new Set<string>();
    if (!onRef.has(id)) return null;
    const { message, author } = (await git.readCommit({ ...clone, oid: id })).commit;
    const oneLine = (text: string, length: number) =>
      (text.split("\n")[0] ?? "")
        .replace(/\p{Cc}/gu, " ")
        .trim()
        .slice(0, length);
    return {
      id,
      tree: await readProject(clone, id, link.folder),
      subject: oneLine(message, 200) || `Commit ${id.slice(0, 7)}`,
      author: { name: oneLine(author.name, 80) || "git", email: oneLine(author.email, 254) },
      ancestors: await ancestry(clone, id),
      onRef,
    };
  });
}
