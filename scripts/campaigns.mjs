#!/usr/bin/env node
// Fuzzes every protocol for longer than the tests do. A failure is saved in the current folder as a scenario.
//   node scripts/campaigns.mjs [STEPS] [SEED]
import { execFileSync, spawnSync } from "node:child_process";
import { buildTool } from "./nodes.mjs";

const [steps = "20000", seed = "1"] = process.argv.slice(2);
const tool = buildTool();
const failed = JSON.parse(execFileSync("dotnet", [tool, "protocols", "--json"]))
  .map(({ name }) => name)
  .filter((name) => spawnSync("dotnet", [tool, "fuzz", "--protocol", name, "--steps", steps, "--seed", seed], { stdio: "inherit" }).status !== 0);
console.log(failed.length === 0 ? "Every campaign was clean." : `Failed: ${failed.join(", ")}.`);
process.exitCode = failed.length === 0 ? 0 : 1;
