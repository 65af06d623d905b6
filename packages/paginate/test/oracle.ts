// What a sort and a filter mean, written a second time over rows that hold their relations. It shares no
// code with the library, so that the two can disagree.

const TO_MANY = ["reviews", "tags", "pupils", "books"];
const TO_ONE = ["author", "mentor", "user", "book", "cover"];

function read(row, path) {
  const [name, ...rest] = path.split(".");
  if (row === null) return null;
  if (rest.length > 0) return read(row[name], rest.join("."));
  if (name === "review_count") return row.reviews.length;
  if (name === "sides") return row.pages === null ? null : row.pages * 2;
  return row[name === "published_at" ? "published" : name];
}

function rank(path, value) {
  if (path.endsWith("id")) return BigInt(value);
  if (!path.endsWith("price")) return value;
  const [whole, cents = ""] = value.split(".");
  return BigInt(whole + cents.padEnd(2, "0"));
}

function compare(path, a, b) {
  return rank(path, a) < rank(path, b) ? -1 : rank(path, a) > rank(path, b) ? 1 : 0;
}

/** Compares `read(a, field)` with `readB(b, field)` for each of `{field, direction, nulls}` in turn. */
export function comparing(terms, readB = read) {
  return (a, b) => {
    for (const { field, direction, nulls } of terms) {
      const [x, y] = [read(a, field), readB(b, field)];
      if (x === null && y === null) continue;
      if (x === null) return nulls === "first" ? -1 : 1;
      if (y === null) return nulls === "first" ? 1 : -1;
      if (compare(field, x, y) !== 0) return compare(field, x, y) * (direction === "desc" ? -1 : 1);
    }
    return 0;
  };
}

export function sorted(rows, sort) {
  const terms = sort.map((term) => ({
    field: term.replace("-", ""),
    direction: term[0] === "-" ? "desc" : "asc",
    nulls: term.endsWith("price") ? "first" : "last",
  }));
  return rows.toSorted(comparing([...terms, { field: "id", direction: terms.at(-1)?.direction }]));
}

export function matches(row, filter) {
  return Object.entries(filter).every(([name, wanted]) => {
    if (name === "and") return wanted.every((part) => matches(row, part));
    if (name === "or") return wanted.some((part) => matches(row, part));
    if (name === "not") return !matches(row, wanted);
    if (TO_MANY.includes(name)) return (row?.[name] ?? []).some((child) => matches(child, wanted));
    if (TO_ONE.includes(name)) return wanted === null ? !row?.[name] : matches(row?.[name] ?? null, wanted);
    return Object.entries(wanted).every(([op, operand]) => holds(name, read(row, name), op, operand));
  });
}

function holds(name, value, op, operand) {
  const positive = { ne: "eq", not_in: "in", not_contains: "contains" }[op];
  if (positive) return !holds(name, value, positive, operand);
  if (op === "is_null") return (value === null) === operand;
  if (op === "in") return operand.some((one) => holds(name, value, "eq", one));
  if (op === "eq" && operand === null) return value === null;
  if (value === null) return false;
  if (Array.isArray(value)) return value.some((element) => holds(name, element, op, operand));
  const lower = String(value).toLowerCase();
  return {
    eq: () => compare(name, value, operand) === 0,
    gt: () => compare(name, value, operand) > 0,
    gte: () => compare(name, value, operand) >= 0,
    lt: () => compare(name, value, operand) < 0,
    lte: () => compare(name, value, operand) <= 0,
    between: () => compare(name, value, operand[0]) >= 0 && compare(name, value, operand[1]) <= 0,
    contains: () => lower.includes(operand.toLowerCase()),
    starts_with: () => lower.startsWith(operand.toLowerCase()),
    ends_with: () => lower.endsWith(operand.toLowerCase()),
    year: () => Number(value.slice(0, 4)) === operand,
    month: () => Number(value.slice(5, 7)) === operand,
    day: () => Number(value.slice(8, 10)) === operand,
  }[op]();
}
