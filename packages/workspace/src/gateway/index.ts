export { answerGateway, type GatewayCall } from "./gateway.ts";
