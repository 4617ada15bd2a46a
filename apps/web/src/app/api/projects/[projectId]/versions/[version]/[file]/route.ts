import { WorkspaceError } from "@typeloom/workspace";
import { bundleTarget, type Download, downloadBundle, downloadSource } from "@typeloom/workspace/bundles";
import { enterProjectByRequest, projectIdIn, route } from "@/server/routes.ts";

/** `source.zip`, or a bundle as `TARGET.zip` or `TARGET.tgz`. */
export const GET = route<{ projectId: string; version: string; file: string }>(
  "download",
  async (workspace, request, params) => {
    const { version, file } = params;
    const isSource = file === "source.zip";
    const scope = await enterProjectByRequest(workspace, request, projectIdIn(params), isSource ? "source" : "bundles");
    if (isSource) return attachment(await downloadSource(scope, version));

    const [name, format] = file.split(/\.(?=\w+$)/);
    const target = bundleTarget.safeParse(name).data;
    if (target && (format === "zip" || format === "tgz"))
      return attachment(await downloadBundle(scope, version, target, format));
    throw new WorkspaceError(
      "not-found",
      `Ask for source.zip, or for one of ${bundleTarget.options.join(", ")} as .zip or .tgz.`,
    );
  },
);

function attachment({ fileName, bytes }: Download): Response {
  return new Response(bytes, {
    headers: {
      "content-type": fileName.endsWith(".zip") ? "application/zip" : "application/gzip",
      "content-disposition": `attachment; filename="${fileName.replace(/[^\w.-]+/g, "-")}"`,
      "cache-control": "private, no-store",
    },
  });
}
