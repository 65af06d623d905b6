import * as z from "zod";

const link = z.string().nullable();

const pageFrame = z.object({
  meta: z.object({
    mode: z.enum(["offset", "cursor"]),
    page_size: z.int(),
    has_next: z.boolean(),
    has_prev: z.boolean(),
    page: z.int().optional(),
    next_cursor: z.string().nullish(),
    prev_cursor: z.string().nullish(),
    total_count: z.int().nullish(),
    total_pages: z.int().nullish(),
    total_kind: z.enum(["exact", "at_least", "estimate"]).nullish(),
    truncated: z
      .array(z.object({ path: z.string(), key: z.unknown(), limit: z.int() }))
      .optional()
      .describe("Where an include was cut short."),
  }),
  links: z.object({ self: z.string(), first: z.string(), prev: link, next: link, last: link }),
});

/** What every list replies with. */
export type Page<Item> = z.infer<typeof pageFrame> & { items: Item[] };

/** The schema of a {@link Page} of `item`. */
export function pageOf<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ items: z.array(item), ...pageFrame.shape });
}
