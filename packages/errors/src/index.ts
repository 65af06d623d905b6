export { AppError, type AppErrorOptions, type Fields, isAppError, validationError } from "./app-error.ts";
export { fieldsFromIssues, type Issue } from "./issues.ts";
export type { ErrorCode } from "./kinds.ts";
export { PROBLEM_CONTENT_TYPE, type Problem, toProblem } from "./problem.ts";
export { readProblem } from "./read-problem.ts";
