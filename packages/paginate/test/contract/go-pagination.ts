import { describe, expect, test } from "vitest";
import { goPagination } from "../../src/formats/index.ts";
import { defineList } from "../../src/index.ts";
import { BOOKS } from "../library.ts";
import { idsOf, refused, useShelf } from "../shelf.ts";

const list = defineList({ ...BOOKS, parameters: { min_pages: (value) => ({ pages: { gte: value } }) } });

/** The format's requests on one engine. */
export function goPaginationOn(engine, open) {
  describe(`goPagination on ${engine}`, () => {
    const shelf = useShelf(open);
    const ask = (query) => shelf.ask(goPagination(), `/books?${query}`, { list });

    test.each([
      ["page=3", [21, 22, 23, 24, 25]],
      ["per_page=2&sort=price", [1, 2]],
      ["per_page=2&sort=price&order=desc", [25, 24]],
      ["per_page=2&sort=price,DESC", [25, 24]],
      ["per_page=2&sort=author.name,asc&sort=price,desc", [24, 22]],
      ["per_page=2&sort=review_count,desc", [2, 3]],
      ["search=DUNE", [2, 6]],
      ["per_page=2&genre=crime&theme=dark", [2, 8]],
      ["min_pages=230&genre=poetry", [24]],
    ])("?%s", async (query, ids) => {
      expect(idsOf((await ask(query)).data)).toEqual(ids);
    });

    test("includes go by any case, and one that is not allowed is passed over", async () => {
      const [book] = (await ask("id=3&includes=AUTHOR,Reviews.User,Secrets,title")).data;
      expect(book).toMatchObject({ author: { name: "Ursula" }, reviews: [{ user: { name: "Ursula" } }] });
    });

    test.each(["page=0", "per_page=-1", "sort=tenant,asc", "order=up", "genre=cooking", "min_pages=x"])(
      "%s is refused by name",
      async (query) => {
        expect(await refused(ask(query))).toEqual([query.split("=")[0]]);
      },
    );
  });
}
