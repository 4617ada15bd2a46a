import { gzipSync, strToU8, unzipSync, zipSync } from "fflate";
import { packTar } from "modern-tar";

/** A fixed time, so that the same files give the same bytes and lockfiles' checksums hold. */
const MODIFIED = new Date(2000, 0, 1);

export function zipFiles(files: Readonly<Record<string, string>>): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries), { mtime: MODIFIED }));
}

/** The same files as a tarball that npm and pip install from. */
export async function zipToTarball(zip: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const mtime = new Date(Date.UTC(2000, 0, 1));
  const entries = Object.entries(unzipSync(zip)).map(([path, body]) => ({
    header: { name: `package/${path}`, size: body.length, mtime },
    body,
  }));
  return new Uint8Array(gzipSync(await packTar(entries), { mtime: 0 }));
}
