export {
  acceptInvitation,
  createInvitation,
  invitationInput,
  listInvitations,
  readInvitation,
  revokeInvitation,
} from "./invitations.ts";
export { changeRole, listMembers, removeMember } from "./members.ts";
export { createTeam, deleteTeam, listTeams, renameTeam, welcomeUser } from "./teams.ts";
export { createToken, enterProjectWithToken, listTokens, revokeToken, tokenInput } from "./tokens.ts";
