export { listDeliveries, receiveWebhook, redeliver } from "./deliveries.ts";
export { getLink, linkInput, removeLink, renewWebhookSecret, saveLink } from "./link.ts";
export { pushVersion } from "./push.ts";
