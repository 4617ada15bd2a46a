const MOST_BYTES = 16 * 1024 * 1024;

/** Files as the server takes them: bytes, since only the bytes tell their encoding. */
export async function toUploads(files: readonly File[]): Promise<{ name: string; base64: string }[]> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
    throw new Error("Those files are over the limit of 16 MB in all.");
  return Promise.all(files.map(async (file) => ({ name: file.name, base64: await toBase64(file) })));
}

export function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
