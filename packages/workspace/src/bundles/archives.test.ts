import { gunzipSync, strFromU8 } from "fflate";
import { unpackTar } from "modern-tar";
import { expect, test } from "vitest";
import { zipFiles, zipToTarball } from "./archives.ts";

test("a tarball keeps long paths and empty files, and has the same bytes every time", async () => {
  const files = {
    [`${"long_".repeat(20)}client/runtime/__init__.py`]: "é",
    [`${"a".repeat(120)}.html`]: "b",
    "py.typed": "",
  };
  const tarball = await zipToTarball(zipFiles(files));

  const entries = await unpackTar(gunzipSync(tarball));
  expect(entries.map(({ header, data }) => [header.name, header.type, strFromU8(data ?? new Uint8Array())])).toEqual(
    Object.entries(files).map(([path, text]) => [`package/${path}`, "file", text]),
  );
  expect(await zipToTarball(zipFiles(files))).toEqual(tarball);
});
