import { gzipSync, strToU8, unzipSync, zipSync } from "fflate";
import { createTar } from "nanotar";

/** A fixed time, so that the same files give the same bytes and lockfiles' checksums hold. */
const MODIFIED = new Date(2000, 0, 1);

export function zipFiles(files: Readonly<Record<string, string>>): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries), { mtime: MODIFIED }));
}

/** The same files as a tarball that npm and pip install from. */
export function zipToTarball(zip: Uint8Array): Uint8Array<ArrayBuffer> {
  const files = Object.entries(unzipSync(zip)).map(([path, data]) => ({ name: `package/${path}`, data }));
  return new Uint8Array(gzipSync(createTar(files, { attrs: { mtime: Date.UTC(2000, 0, 1) } }), { mtime: 0 }));
}
