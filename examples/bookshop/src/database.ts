import { DatabaseSync } from "node:sqlite";

const GIVEN_NAMES = ["Ada", "Bruno", "Chidi", "Dagny", "Émile", "Farah"];
const SURNAMES = ["Ashby", "Brandt", "Castell", "Dunmore", "Eklund", "Farrow", "O'Hale", "Ibarra"];
const ADJECTIVES = [
  "Amber",
  "Broken",
  "Distant",
  "Hollow",
  "Last",
  "Northern",
  "Quiet",
  "Salt",
  "Tin",
  "Winter",
];
const NOUNS = [
  "Atlas",
  "Bridge",
  "Clock",
  "Garden",
  "Harbour",
  "Island",
  "Lantern",
  "Letter",
  "Mill",
  "Orchard",
  "River",
  "Tower",
];

/** A database in memory with 48 made-up authors and 120 books. */
export function openBookshop(): DatabaseSync {
  const db = new DatabaseSync(":memory:");
  db.exec(`
    create table authors (id integer primary key, name text not null);
    create table books (
      id integer primary key, title text not null, year integer not null, price text not null,
      author_id integer not null references authors
    );`);
  const names = GIVEN_NAMES.flatMap((given) => SURNAMES.map((surname) => `${given} ${surname}`));
  const titles = ADJECTIVES.flatMap((adjective) => NOUNS.map((noun) => `The ${adjective} ${noun}`));
  const addAuthor = db.prepare("insert into authors (name) values (?)");
  const addBook = db.prepare("insert into books (title, year, price, author_id) values (?, ?, ?, ?)");
  for (const name of names) addAuthor.run(name);
  for (const [i, title] of titles.entries()) {
    addBook.run(title, 1901 + ((i * 7) % 120), `${5 + (i % 23)}.50`, 1 + (i % names.length));
  }
  return db;
}
