// Next leaves the static files out of its standalone folder, expecting a CDN. Daypass serves them itself.
import { cpSync } from "node:fs";

const app = ".next/standalone/apps/web";
cpSync(".next/static", `${app}/.next/static`, { recursive: true });
cpSync("serve.js", `${app}/serve.js`);
