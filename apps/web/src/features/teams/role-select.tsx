import { ROLES, type Role } from "@typeloom/workspace/roles";
import type { ComponentProps } from "react";
import { Select } from "@/ui/form.tsx";
import { useTeam } from "./team-frame.tsx";

export const ROLE_POWERS: Record<Role, string> = {
  viewer: "Reads schemas and data, comments, and downloads bundles.",
  editor: "Also edits, saves versions, reviews and deploys.",
  admin: "Also manages members, environments and git, and writes to protected data.",
  owner: "Also manages owners, and can delete the team.",
};

/** Nobody can hand out a role above their own. */
export function RoleSelect({ onPick, ...props }: ComponentProps<typeof Select> & { onPick(role: Role): void }) {
  const { can } = useTeam();
  return (
    <Select {...props} onChange={({ target }) => onPick(ROLES[target.selectedIndex] ?? "viewer")}>
      {ROLES.map((role) => (
        <option key={role} disabled={!can(role)}>
          {role}
        </option>
      ))}
    </Select>
  );
}
