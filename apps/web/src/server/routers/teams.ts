import { id, line } from "@typeloom/workspace";
import { ROLES } from "@typeloom/workspace/access";
import { listAuditEvents } from "@typeloom/workspace/audit";
import * as use from "@typeloom/workspace/teams";
import { z } from "zod";
import { router, teamProcedure, userProcedure } from "../trpc.ts";

const named = z.object({ name: line("a team name") });
const invitationLink = z.object({ token: z.string().max(200) });

export const teams = router({
  list: userProcedure.query(({ ctx }) => use.listTeams(ctx.user)),
  create: userProcedure.input(named).mutation(({ ctx, input }) => use.createTeam(ctx.user, input.name)),
  rename: teamProcedure("admin")
    .input(named)
    .mutation(({ ctx, input }) => use.renameTeam(ctx.scope, input.name)),
  delete: teamProcedure("owner").mutation(({ ctx }) => use.deleteTeam(ctx.scope)),

  members: teamProcedure("viewer").query(({ ctx }) => use.listMembers(ctx.scope)),
  changeRole: teamProcedure("admin")
    .input(z.object({ userId: id, role: z.enum(ROLES) }))
    .mutation(({ ctx, input }) => use.changeRole(ctx.scope, input.userId, input.role)),
  removeMember: teamProcedure("admin")
    .input(z.object({ userId: id }))
    .mutation(({ ctx, input }) => use.removeMember(ctx.scope, input.userId)),
  leave: teamProcedure("viewer").mutation(({ ctx }) => use.removeMember(ctx.scope, ctx.scope.actor.id)),

  invitations: teamProcedure("admin").query(({ ctx }) => use.listInvitations(ctx.scope)),
  invite: teamProcedure("admin")
    .input(use.invitationInput)
    .mutation(({ ctx, input }) => use.createInvitation(ctx.scope, input)),
  revokeInvitation: teamProcedure("admin")
    .input(z.object({ invitationId: id }))
    .mutation(({ ctx, input }) => use.revokeInvitation(ctx.scope, input.invitationId)),
  invitation: userProcedure.input(invitationLink).query(({ ctx, input }) => use.readInvitation(ctx.user, input.token)),
  acceptInvitation: userProcedure
    .input(invitationLink)
    .mutation(({ ctx, input }) => use.acceptInvitation(ctx.user, input.token)),

  tokens: teamProcedure("viewer").query(({ ctx }) => use.listTokens(ctx.scope)),
  createToken: teamProcedure("viewer")
    .input(use.tokenInput)
    .mutation(({ ctx, input }) => use.createToken(ctx.scope, input)),
  revokeToken: teamProcedure("viewer")
    .input(z.object({ tokenId: id }))
    .mutation(({ ctx, input }) => use.revokeToken(ctx.scope, input.tokenId)),

  audit: teamProcedure("admin")
    .input(z.object({ cursor: z.int64().nullish() }))
    .query(({ ctx, input }) => listAuditEvents(ctx.scope, input.cursor)),
});
