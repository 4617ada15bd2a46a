export { answerHealth as GET } from "@typeloom/workspace/operations";
