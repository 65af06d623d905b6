import { isRecord } from "../query/json.ts";
import type { ListRequest } from "../query/request.ts";
import { folded } from "./paths.ts";

type Message = Record<string, unknown>;

const HOLDER = /^(?:page|pagination)$/i;
const HOLDER_PREFIX = /^(?:page|pagination)\./i;

/** The members of a message, and of the `page` or `pagination` inside it. */
export function placesIn(message: Message, nested = false): { holder: Message; name: string }[] {
  const places: { holder: Message; name: string }[] = [];
  // protobufjs keeps a member that is unset on the prototype, where only `for…in` finds it.
  for (const name in message) {
    const value = message[name];
    if (!nested && HOLDER.test(name) && isRecord(value)) places.push(...placesIn(value, true));
    else places.push({ holder: message, name });
  }
  return places;
}

/** The request with each `known` name spelt one way and at the top. A `numeric` one that is 0 is unset. */
export function flatRequest(request: ListRequest, known: string[], numeric: string[]): ListRequest {
  const spellings = new Map(known.map((name) => [folded(name), name]));
  const knownAs = (name: string): string | undefined =>
    spellings.get(folded(name.replace(HOLDER_PREFIX, "")));
  const members = placesIn(request.body ?? {})
    .filter(({ name }) => knownAs(name))
    .map(({ holder, name }): [string, string] => [name, textOf(holder[name])]);
  const asked = [...new URLSearchParams(request.search), ...members].flatMap(
    ([spelt, value]): [string, string][] => {
      const name = knownAs(spelt);
      return name === undefined || (numeric.includes(name) && value === "0") ? [] : [[name, value]];
    },
  );
  return { ...request, parameters: [...asked, ...request.parameters.filter(([name]) => !knownAs(name))] };
}

/** Sets a member in the type that it has: generators give 64 bits as a bigint, as text or as a Long. */
export function fillMember(holder: Message, name: string, value: unknown): void {
  const held = holder[name];
  if (typeof value !== "number") {
    if (Array.isArray(held) || held === undefined || held === null) holder[name] = value;
  } else if (typeof held === "bigint") holder[name] = BigInt(value);
  else holder[name] = typeof held === "string" ? String(value) : value;
}

function textOf(value: unknown): string {
  if (value === undefined || value === null || value === false) return "";
  if (typeof value !== "object") return String(value);
  if (isRecord(value) && Number.isInteger(value.low) && Number.isInteger(value.high)) {
    return String((BigInt(Number(value.high)) << 32n) + BigInt(Number(value.low) >>> 0));
  }
  return JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member));
}
