// Drives our isolated pool and Venus's own bytecode with the same 50,000 seeded steps, once by block and once by time.
//   node scripts/venus-isolated-diff.mjs
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const options = ["--configuration", "Release", "--filter", "Category=VenusIsolatedLongRun", "--logger", "console;verbosity=detailed"];
const run = spawnSync("dotnet", ["test", "tests/LendEmu.Protocols.Tests", ...options], { cwd: fileURLToPath(new URL("..", import.meta.url)), stdio: "inherit" });
process.exit(run.status ?? 2);
