import { createBookshop } from "./server.ts";

const port = Number(process.argv[2] ?? 4000);
if (!Number.isInteger(port) || port < 1 || port > 65_535) {
  console.error(`"${process.argv[2]}" is not a port. Give a number from 1 to 65535.`);
  process.exit(2);
}

createBookshop()
  .on("error", (error) => {
    console.error(`${error.message}. To choose a port: npm start -- 4001`);
    process.exit(1);
  })
  .listen(port, "127.0.0.1", () => console.log(`The bookshop is at http://127.0.0.1:${port}`));
