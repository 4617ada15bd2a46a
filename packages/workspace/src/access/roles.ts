/** From least to most trusted. This file is safe to import in a browser. */
export const ROLES = ["viewer", "editor", "admin", "owner"] as const;
export type Role = (typeof ROLES)[number];

export function atLeast(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

/** What an API token may do, and the role that its maker must still hold for it. */
export const TOKEN_SCOPES = {
  bundles: "viewer",
  source: "viewer",
  read: "viewer",
  write: "editor",
} as const satisfies Record<string, Role>;
export type TokenScope = keyof typeof TOKEN_SCOPES;
