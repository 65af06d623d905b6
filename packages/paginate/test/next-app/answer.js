// What each server under test does with a request. It takes the built package, as an application would.
import { toProblem } from "@daypass/errors";
import { morkid } from "../../dist/formats/index.js";
import { arraySource, defineList } from "../../dist/index.js";

const people = defineList({
  table: "people",
  key: "id",
  fields: { id: { type: "integer", sort: true }, name: { type: "text", filter: true } },
});
const source = arraySource(["Ann", "Bob", "Zoë", "Dan"].map((name, i) => ({ id: i + 1, name })));

/** The status and body for a request to `/native` or `/morkid`. */
export function answer(name, request, headers) {
  const format = name === "morkid" ? morkid() : undefined;
  return people.respond(source, request, { format, headers }).then(
    (body) => ({ status: 200, body }),
    (error) => ({ status: toProblem(error).status, body: toProblem(error) }),
  );
}
