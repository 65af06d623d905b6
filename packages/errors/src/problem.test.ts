import { expect, test } from "vitest";
import { AppError, isAppError, readProblem, toProblem, validationError } from "./index.ts";

test("a problem read back from a reply equals the one that was sent", async () => {
  const sent = toProblem(validationError({ purpose: "Enter a purpose." }), "abc");
  expect(sent).toEqual({
    type: "urn:daypass:problem:validation",
    title: "Invalid input",
    status: 422,
    detail: "purpose: Enter a purpose.",
    code: "validation",
    trace_id: "abc",
    fields: { purpose: "Enter a purpose." },
  });
  expect(await readProblem(Response.json(sent, { status: 422 }))).toEqual(sent);
});

test.each([new Error("password=hunter2"), new AppError("internal", "hunter2"), "hunter2", null])(
  "an unexpected error gives nothing away: %s",
  (error) => {
    expect(toProblem(error)).toMatchObject({ code: "internal", status: 500 });
    expect(JSON.stringify(toProblem(error))).not.toContain("hunter2");
  },
);

test.each([
  [502, "<html>Bad gateway</html>", "unavailable"],
  [404, "", "not_found"],
  [418, "null", "bad_request"],
  [507, '{"code":"toString","fields":[1]}', "internal"],
])("a %i reply with no problem in it gives the problem of its status", async (status, body, code) => {
  const problem = await readProblem(new Response(body, { status }));
  expect(problem).toMatchObject({ code, status, detail: `The server answered with status ${status}.` });
  expect(problem.fields).toBeUndefined();
});

test("an error that merely has a code is not mistaken for ours", () => {
  expect(isAppError(Object.assign(new Error("x"), { code: "conflict" }))).toBe(false);
  expect(isAppError(new AppError("conflict", "x"), "conflict")).toBe(true);
  expect(isAppError(new AppError("conflict", "x"), "not_found")).toBe(false);
});
