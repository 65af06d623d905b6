import * as fc from "fast-check";
import { GENRES, tablesOf } from "./library.ts";

const TEXTS = [
  "",
  "a",
  "A",
  "ab",
  "É",
  "éa",
  "50%",
  "500",
  "a_b",
  "a\\b",
  "it's",
  "[a]",
  "*?",
  "a!",
  "a.b",
  "😀",
];
const IDS = [
  "-5",
  "9",
  "10",
  "9007199254740992",
  "9007199254740993",
  "9007199254740994",
  "9223372036854775807",
];

/** A few values of each field, so that ties and hits are common. */
function poolsFor(timeDigits) {
  const fractions =
    timeDigits < 6 ? ["000000", "123000", "124000"] : ["000000", "123100", "123101", "999999"];
  return {
    id: [...IDS, ...Array.from({ length: 8 }, (_, i) => String(i + 1))],
    title: TEXTS,
    pages: [-1, 0, 9, 10, 500],
    price: ["-0.50", "0.10", "9.99", "10.00", "1234567.89"],
    rating: [-1e-7, 0, 0.1, 0.1 + 0.2, 0.3, 1e21],
    in_print: [true, false],
    published_at: ["1969-12-31T23:59:59", "2024-02-29T00:00:00"].flatMap((time) =>
      fractions.map((it) => `${time}.${it}Z`),
    ),
    released: ["1999-12-31", "2000-01-01", "2024-02-29"],
    // Alike but for the last group, which SQL Server compares first.
    isbn: ["0000000000ff", "a00000000000", "090000000000"].map((end) => `00000000-0000-4000-8000-${end}`),
    genre: [...GENRES],
    labels: ["a", "B", "50%"],
    sides: [0, 18, 20],
    review_count: [0, 1, 2],
    name: ["Ann", "bob", "Émile"],
    stars: [1, 3, 5],
    body: TEXTS,
  };
}

const orNull = (values) => fc.option(fc.constantFrom(...values), { freq: 4 });

export function anyTables(timeDigits) {
  const pools = poolsFor(timeDigits);
  const person = orNull(["1", "2", "3"]);
  const book = fc.record({
    id: fc.constantFrom(...pools.id),
    title: fc.constantFrom(...TEXTS),
    published: orNull(pools.published_at),
    labels: fc.option(fc.subarray(pools.labels)),
    author_id: person,
    ...Object.fromEntries(
      ["pages", "price", "rating", "in_print", "released", "isbn", "genre"].map((name) => [
        name,
        orNull(pools[name]),
      ]),
    ),
  });
  const bookId = fc.constantFrom(...pools.id);
  return fc
    .record({
      books: fc.uniqueArray(book, { selector: (it) => it.id, minLength: 5, maxLength: 13 }),
      authors: fc.array(fc.record({ name: fc.constantFrom(...pools.name), mentor_id: person }), {
        minLength: 2,
        maxLength: 3,
      }),
      reviews: fc.array(
        fc.record({
          book_id: bookId,
          user_id: person,
          stars: fc.constantFrom(...pools.stars),
          body: orNull(TEXTS),
        }),
        { minLength: 6, maxLength: 14 },
      ),
      tags: fc.constant(pools.name.map((name) => ({ name }))),
      book_tags: fc.uniqueArray(fc.record({ book_id: bookId, tag_id: fc.integer({ min: 1, max: 3 }) }), {
        selector: (it) => `${it.book_id} ${it.tag_id}`,
        minLength: 6,
        maxLength: 14,
      }),
    })
    .map(tablesOf);
}

const SORTABLE = [
  ..."id title pages price rating in_print published_at released isbn genre sides review_count".split(" "),
  "author.name",
  "author.mentor.name",
];

export const anySort = fc
  .uniqueArray(fc.tuple(fc.constantFrom(...SORTABLE), fc.boolean()), {
    selector: ([name]) => name,
    maxLength: 4,
  })
  .map((terms) => terms.map(([name, descending]) => (descending ? `-${name}` : name)));

export function anyFilter(timeDigits) {
  const pools = poolsFor(timeDigits);
  const condition = (name) => {
    const value = fc.constantFrom(...pools[name]);
    const each = (ops, operand) =>
      ops.split(" ").map((op) => operand.map((it) => ({ [name]: { [op]: it } })));
    return fc.oneof(
      ...each("eq ne", orNull(pools[name])),
      ...each("in not_in", fc.array(orNull(pools[name]), { maxLength: 3 })),
      ...each("is_null", fc.boolean()),
      ...(/in_print|labels/.test(name)
        ? []
        : [...each("gt gte lt lte", value), ...each("between", fc.tuple(value, value))]),
      ...(/title|name|body|labels/.test(name)
        ? each(
            "contains not_contains starts_with ends_with",
            fc.constantFrom(...TEXTS, "%", "_", "\\", "b", "["),
          )
        : []),
      ...(/published|released/.test(name)
        ? [
            ...each("year", fc.constantFrom(1969, 2000, 2024)),
            ...each("month day", fc.constantFrom(1, 2, 12)),
          ]
        : []),
    );
  };
  const tree = (leaf, depth) => {
    if (depth === 0) return leaf;
    const part = tree(leaf, depth - 1);
    return fc.oneof(
      { arbitrary: leaf, weight: 2 },
      fc.record({ not: part }),
      fc.record({ or: fc.array(part, { minLength: 2, maxLength: 3 }) }),
      fc.record({ and: fc.array(part, { minLength: 2, maxLength: 2 }) }),
    );
  };
  const person = fc.oneof(condition("name"), fc.record({ mentor: fc.option(condition("name")) }));
  const review = fc.oneof(condition("stars"), condition("body"), fc.record({ user: condition("name") }));
  const own = [...SORTABLE.slice(0, -2), "labels"].map(condition);
  const related = [
    fc.record({ author: fc.option(person) }),
    fc.record({ reviews: tree(review, 1) }),
    fc.record({ tags: condition("name") }),
  ];
  return tree(fc.oneof(...own, ...related, ...related), 2);
}
