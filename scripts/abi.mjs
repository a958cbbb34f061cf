// Rebuilds abi/<name>/ from contracts/<name>/ where the sources have changed.
//   node scripts/abi.mjs [--check] [name...]
// With --check it writes nothing, and fails on a stale, missing or left-over artifact.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const check = process.argv.includes("--check");
const chosen = process.argv.slice(2).filter((argument) => argument !== "--check");
const foldersIn = (parent) =>
  existsSync(parent) ? readdirSync(parent, { withFileTypes: true }).filter((entry) => entry.isDirectory()).map((entry) => entry.name) : [];
const succeeds = (program, ...args) => spawnSync(program, args, { stdio: "inherit" }).status === 0;

function stop(code, message) {
  console.error(message);
  process.exit(code);
}

const names = foldersIn("contracts");
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) stop(2, `'${unknown}' is not one of: --check, ${names.join(", ")}.`);
if (!existsSync("node_modules/solc")) stop(2, "The compiler is not installed. Run 'npm ci' first.");
if (!succeeds("dotnet", "build", "src/LendEmu.Solidity", "--configuration", "Debug", "--verbosity", "quiet", "--nologo", "-consoleLoggerParameters:NoSummary")) {
  stop(2, "The compiler driver did not build.");
}

const tool = "artifacts/bin/LendEmu.Solidity/debug/LendEmu.Solidity.dll";
const failed = (chosen.length > 0 ? chosen : names).filter((name) => !succeeds("dotnet", tool, check ? "check" : "build", `contracts/${name}`, `abi/${name}`));
const orphans = foldersIn("abi").filter((name) => !names.includes(name));
if (orphans.length > 0) stop(1, `Left over, with no folder in contracts/: ${orphans.map((name) => `abi/${name}`).join(", ")}.`);
if (failed.length > 0) stop(1, check ? `Run 'node scripts/abi.mjs ${failed.join(" ")}', and commit the result.` : `Not built: ${failed.join(", ")}.`);
