import { startProduct } from "./product.ts";

/** `E2E_URL` names a product that is already running, such as `npm run dev`. */
export default async function globalSetup() {
  if (process.env.E2E_URL) return;
  const product = await startProduct();
  process.env.E2E_URL = product.url;
  process.env.E2E_SETTINGS = JSON.stringify(product.env);
  return product.stop;
}
