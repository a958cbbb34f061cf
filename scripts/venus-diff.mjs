// Drives our contracts and Venus's own bytecode with the same seeded steps, in long runs.
//   node scripts/venus-diff.mjs [venus|venus-isolated|venus-governance|venus-economy]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const categories = new Map([["venus", "VenusLongRun"], ["venus-isolated", "VenusIsolatedLongRun"], ["venus-governance", "VenusGovernanceLongRun"], ["venus-economy", "VenusEconomyLongRun"]]);
const names = process.argv.length > 2 ? process.argv.slice(2) : [...categories.keys()];
const unknown = names.find((name) => !categories.has(name));
if (unknown !== undefined) {
  console.error(`'${unknown}' is not one of: ${[...categories.keys()].join(", ")}.`);
  process.exit(2);
}

const filter = names.map((name) => `Category=${categories.get(name)}`).join("|");
const options = ["--configuration", "Release", "--filter", filter, "--logger", "console;verbosity=detailed"];
const run = spawnSync("dotnet", ["test", "tests/LendEmu.Protocols.Tests", ...options], { cwd: fileURLToPath(new URL("..", import.meta.url)), stdio: "inherit" });
process.exit(run.status ?? 2);
