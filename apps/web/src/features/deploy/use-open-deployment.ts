import { useRouter } from "next/navigation";
import { useProject } from "@/features/project/project-context.ts";

/** Mutation options that lead to the deployment which the mutation made. */
export function useOpenDeployment() {
  const { href } = useProject();
  const router = useRouter();
  return { onSuccess: ({ number }: { number: number }) => router.push(href(`deploy/${number}`)) };
}
