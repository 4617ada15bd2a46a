import { DatabaseProvider } from "@/features/data/database-context.tsx";
import { Playground } from "@/features/playground/playground.tsx";

export const metadata = { title: "Playground" };

export default function PlaygroundPage() {
  return (
    <DatabaseProvider>
      <Playground />
    </DatabaseProvider>
  );
}
