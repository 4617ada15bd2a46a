import git from "isomorphic-git";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { enqueue } from "../jobs/enqueue.ts";
import type { JobHandler } from "../jobs/handler.ts";
import { found } from "../platform/errors.ts";
import { transact } from "../platform/transact.ts";
import { findVersion } from "../versions/read.ts";
import { loadTree } from "../versions/trees.ts";
import { gitSerialKey } from "./deliveries.ts";
import { fetchRef, withClone } from "./remote/clone.ts";
import { writeProject } from "./remote/project-files.ts";
import { explain, listBranches, remoteOf } from "./remote/remote.ts";

export async function pushVersion(scope: ProjectScope, number: number, branch: string): Promise<{ jobId: string }> {
  const { projectId } = scope;
  const { id: versionId } = await findVersion(scope, number);
  found(await scope.db.gitLink.findUnique({ where: { projectId } }), "git link");
  return transact(scope, async (tx) => {
    await audit(tx.db, scope, "git.push", `pushed version ${number} to the git branch ${branch}`);
    const payload = { versionId, branch, email: scope.actor.email };
    return {
      jobId: await enqueue(tx, scope, "git-push", payload, {
        subjectId: versionId,
        serialKey: gitSerialKey(projectId),
      }),
    };
  });
}

/** Adds one commit to the branch, which starts from the repository's default branch if it is new. It never forces. */
export const pushJob: JobHandler<"git-push"> = {
  async run(context, { versionId, branch, email }) {
    const { db, projectId, report } = context;
    const link = found(await db.gitLink.findUnique({ where: { projectId } }), "git link");
    const version = await db.version.findUniqueOrThrow({ where: { id: versionId } });
    const remote = remoteOf(context, link);
    const { names, head } = await listBranches(remote);
    const base = names.includes(branch) ? branch : head;

    await withClone(remote, async (clone) => {
      const parent = base ? await fetchRef(clone, remote, `refs/heads/${base}`, 1) : null;
      const tree = found(await writeProject(clone, parent, link.folder, await loadTree(db, version)), "project file");
      const unchanged = parent && (await git.readCommit({ ...clone, oid: parent })).commit.tree === tree;
      if (unchanged && base === branch) return report(1, `${branch} already holds version ${version.number}.`);

      const author = {
        name: context.actor.name.replace(/[<>\n]/g, ""),
        email,
        timestamp: Math.floor(Date.now() / 1000),
        timezoneOffset: 0,
      };
      const commit = {
        tree,
        parent: parent ? [parent] : [],
        author,
        committer: author,
        message: `${version.message}\n`,
      };
      const oid = unchanged ? parent : await git.writeCommit({ ...clone, commit });
      const ref = `refs/heads/${branch}`;
      await git.writeRef({ ...clone, ref, value: oid, force: true });
      await git.push({ ...clone, ...remote, remote: "origin", ref, remoteRef: ref }).catch(explain);
      report(1, `Pushed ${oid.slice(0, 7)} to ${branch}.`);
    });
  },
};
