import * as z from "zod";

/** The caller, and which parts of Daypass are open to them. */
export const me = z
  .object({
    id: z.string(),
    roles: z.array(z.string()),
    can: z.object({
      request: z.boolean(),
      decide: z.boolean(),
      read_audit: z.boolean(),
      cut_off: z.boolean(),
      read_deliveries: z.boolean(),
    }),
  })
  .meta({ id: "Me" });
export type Me = z.infer<typeof me>;
