import { z } from "zod";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { line, prose, serial } from "../platform/inputs.ts";
import { announce } from "../platform/project-events.ts";
import { transact } from "../platform/transact.ts";
import { findBranches, findRequest, requireHeads } from "./proposal.ts";

export const commentInput = z.object({
  body: prose("a comment").min(1, "Enter a comment."),
  /** The whole request when left out. */
  on: z
    .union([
      z.strictObject({ typeLabel: line("a type", 500) }),
      z.strictObject({ path: line("a path", 500), line: serial }),
    ])
    .optional(),
});

export async function addComment(
  scope: ProjectScope,
  number: number,
  { body, on }: z.infer<typeof commentInput>,
): Promise<void> {
  const { db, actor } = scope;
  const { id: changeRequestId } = await findRequest(scope, number);
  await db.comment.create({ data: { changeRequestId, body, ...on, authorId: actor.id, authorName: actor.name } });
  await announce(db, scope.projectId);
}

/** The approval holds for the branch's present version, and lapses with the next. */
export function approveRequest(scope: ProjectScope, number: number, heads: string): Promise<void> {
  const { actor } = scope;
  return transact(scope, async ({ db }) => {
    const request = await findRequest(scope, number, db);
    const branches = await findBranches(scope, request, db);
    if (request.authorId === actor.id)
      throw new WorkspaceError("forbidden", "You cannot approve your own change request.");
    requireHeads(branches, heads);
    await db.comment.create({
      data: {
        changeRequestId: request.id,
        body: "",
        approvesId: branches.source.headId,
        authorId: actor.id,
        authorName: actor.name,
      },
    });
    await audit(db, scope, "request.approve", `approved change request ${number}`);
    await announce(db, scope.projectId);
  });
}
