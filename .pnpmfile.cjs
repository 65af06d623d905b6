// What .npmrc does for npm, for one script only: `pnpm daypass … > file` gets no banner in the file.
const [command, script] = process.argv.slice(2);
const quiet = (command === "run" ? script : command) === "daypass";

module.exports = {
  hooks: { updateConfig: (config) => (quiet ? { ...config, reporter: "silent" } : config) },
};
