export { type Choices, choicesInput } from "./choices.ts";
export { approveDeployment, cancelDeployment, confirmDeployment, consentInput, reviseDeployment } from "./decide.ts";
export { getDeployment, latestDeployment, listDeployments } from "./read.ts";
export { deployVersion, promote, rollBack } from "./request.ts";
