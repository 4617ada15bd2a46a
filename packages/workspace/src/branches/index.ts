export { branchName, createBranch, deleteBranch } from "./branches.ts";
