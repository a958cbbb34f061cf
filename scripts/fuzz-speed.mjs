#!/usr/bin/env node
// Times one fuzzing campaign on one core and on two (the median of five each), and through anvil, and prints the ratios.
//   node scripts/fuzz-speed.mjs [--protocol NAME] [--steps N] [--node-steps N]
// All three use one-block waits, which is the campaign that a node can run. anvil takes only its first steps.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { anvilPath, buildTool, withNode } from "./nodes.mjs";
import { medianOfTurns } from "./turns.mjs";

const ROUNDS = 5;
const { values: options } = parseArgs({
  options: {
    protocol: { type: "string", default: "compound" },
    steps: { type: "string", default: "100000" },
    "node-steps": { type: "string", default: "1000" },
  },
});

function fuzz(steps, ...flags) {
  const args = [tool, "fuzz", "--protocol", options.protocol, "--steps", steps, "--one-block-waits", "--json", ...flags];
  const { stdout, status } = spawnSync("dotnet", args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  if (status !== 0 && status !== 1) throw new Error(`lendemu fuzz ended with exit code ${status}.`);

  // A short campaign may leave an action without a success, which does not spoil its timing.
  const { campaign, failure, brokenInvariant } = JSON.parse(stdout);
  if (brokenInvariant || campaign.steps === 0) throw new Error(failure);
  return campaign;
}

function requireSame(first, second, what) {
  if (JSON.stringify(first.actions) !== JSON.stringify(second.actions)) throw new Error(`The campaign took other steps ${what}.`);
}

const tool = buildTool();
const anvil = await withNode(anvilPath(), ["--prune-history"], (url) => fuzz(options["node-steps"], "--target", url));
const [one, two] = medianOfTurns(ROUNDS, ["1", "2"].map((cores) => () => fuzz(options.steps, "--cores", cores)));
requireSame(one, two, "on two cores");
requireSame(anvil, fuzz(options["node-steps"]), "through anvil");

const rate = ({ steps, seconds }) => steps / seconds;
console.log(`${cpus().length} cores of ${cpus()[0].model}\n\n| Campaign | Steps | Seconds | Steps a second |\n|---|--:|--:|--:|`);
for (const [name, campaign] of [["anvil --prune-history, over HTTP", anvil], ["LendEmu, one core", one], ["LendEmu, two cores", two]]) {
  console.log(`| ${name} | ${campaign.steps} | ${campaign.seconds.toFixed(2)} | ${rate(campaign).toFixed(0)} |`);
}
console.log(`\nTwo cores: ${(rate(two) / rate(one)).toFixed(2)} times one. One core: ${(rate(one) / rate(anvil)).toFixed(1)} times anvil.`);
