import { RequestPage } from "@/features/review/request-page.tsx";
import { numberParam } from "@/server/pages.ts";

export const metadata = { title: "Change request" };

export default async function Page({ params }: { params: Promise<{ number: string }> }) {
  return <RequestPage number={numberParam((await params).number)} />;
}
