"use client";

import type { Actor } from "@typeloom/workspace/access";
import { LogOut, Monitor, Moon, Sun } from "lucide-react";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import { useTheme } from "next-themes";
import { createContext, type ReactNode, useContext, useMemo } from "react";
import { authClient } from "@/features/auth/auth-client.ts";
import { cn } from "@/ui/cn.ts";
import { Logo } from "@/ui/logo.tsx";
import { Menu, MenuItem, MenuLabel, MenuSeparator } from "@/ui/menu.tsx";
import { CommandPalette } from "./command-palette.tsx";
import { useCommands } from "./commands.ts";

export interface Tab {
  readonly label: string;
  readonly href: string;
  readonly icon: ReactNode;
}

const THEMES = [
  { name: "light", label: "Light theme", icon: Sun },
  { name: "dark", label: "Dark theme", icon: Moon },
  { name: "system", label: "System theme", icon: Monitor },
];

const UserContext = createContext<Actor | null>(null);

export function useUser(): Actor {
  const user = useContext(UserContext);
  if (!user) throw new Error("useUser needs an AppFrame around it.");
  return user;
}

interface AppFrameProps {
  user: Actor;
  /** Where the user is: the team, the project, the branch. */
  crumbs: ReactNode;
  tabs: readonly Tab[];
  children: ReactNode;
}

export function AppFrame({ user, crumbs, tabs, children }: AppFrameProps) {
  return (
    <UserContext value={user}>
      <div className="flex h-dvh flex-col">
        <header className="flex min-h-11 shrink-0 flex-wrap items-center gap-x-1 border-b bg-surface px-3">
          <Link href="/" aria-label="Typeloom home" className="mr-1 flex h-11 shrink-0 items-center">
            <Logo className="size-5.5" />
          </Link>
          {crumbs}
          <Tabs tabs={tabs} />
          <div className="ml-auto flex items-center gap-1.5">
            <CommandPalette />
            <AccountMenu user={user} />
          </div>
        </header>
        <main className="min-h-0 flex-1">{children}</main>
      </div>
    </UserContext>
  );
}

function Tabs({ tabs }: { tabs: readonly Tab[] }) {
  const pathname = usePathname();
  const router = useRouter();
  useCommands(
    useMemo(
      () => tabs.map(({ label, href, icon }) => ({ group: "Go to", title: label, icon, run: () => router.push(href) })),
      [tabs, router],
    ),
  );
  const current = tabs.findLast(({ href }) => pathname.startsWith(href.replace(/\?.*/, "")));
  return (
    <nav
      aria-label="Sections"
      className="flex h-11 min-w-0 items-center gap-0.5 overflow-x-auto max-lg:order-last max-lg:w-full lg:ml-3"
    >
      {tabs.map((tab) => (
        <Link
          key={tab.label}
          href={tab.href}
          prefetch={false}
          aria-current={tab === current ? "page" : undefined}
          className={cn(
            "flex h-7 items-center gap-1.5 rounded-md px-2.5 font-medium whitespace-nowrap text-muted hover:text-fg [&>svg]:size-3.5 max-[1400px]:[&>svg]:hidden",
            tab === current && "bg-hover text-fg",
          )}
        >
          {tab.icon}
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}

async function signOut() {
  await authClient.signOut();
  // A full load, so that nothing of this account stays in memory.
  window.location.assign("/sign-in");
}

function AccountMenu({ user }: { user: Actor }) {
  const { theme, setTheme } = useTheme();
  useCommands(
    useMemo(
      () =>
        THEMES.map(({ name, label, icon: Icon }) => ({
          group: "Appearance",
          title: label,
          icon: <Icon />,
          run: () => setTheme(name),
        })),
      [setTheme],
    ),
  );
  return (
    <Menu
      align="end"
      trigger={
        <button
          type="button"
          aria-label="Account"
          className="size-6.5 rounded-full bg-accent/15 text-xs font-semibold text-accent"
        >
          {[...user.name][0]?.toUpperCase()}
        </button>
      }
    >
      <MenuLabel>{user.email}</MenuLabel>
      {THEMES.map(({ name, label, icon }) => (
        <MenuItem key={name} icon={icon} current={theme === name} onSelect={() => setTheme(name)}>
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={signOut}>
        Sign out
      </MenuItem>
    </Menu>
  );
}

export function CrumbDivider() {
  return <span aria-hidden className="h-4 w-px shrink-0 rotate-12 bg-line-strong" />;
}
