import "@fontsource-variable/inter/index.css";
import "@fontsource-variable/jetbrains-mono/index.css";
import "./globals.css";
import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { Providers } from "@/features/shell/providers.tsx";
import { NONCE_HEADER } from "@/server/headers.ts";

export const metadata: Metadata = {
  title: { default: "Typeloom", template: "%s · Typeloom" },
  description: "Design, review and migrate TypeDB schemas.",
};

export default async function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <Providers nonce={(await headers()).get(NONCE_HEADER) ?? undefined}>{children}</Providers>
      </body>
    </html>
  );
}
