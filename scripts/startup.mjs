#!/usr/bin/env node
// Times the installed tool's Compound run, start to exit, against Hardhat's start to its first answer. They take turns.
//   node scripts/startup.mjs
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { installHardhat, root } from "./nodes.mjs";
import { packAndInstall, run, withScratchFolder } from "./packages.mjs";
import { medianOfTurns } from "./turns.mjs";

const ROUNDS = 9;
const hardhat = installHardhat();
writeFileSync(join(hardhat.folder, "hardhat.config.js"), "module.exports = {};");

function timed(work) {
  const start = performance.now();
  work();
  return { seconds: (performance.now() - start) / 1000 };
}

await withScratchFolder((scratch) => {
  const { lendemu } = packAndInstall(root, scratch);
  run(scratch, lendemu, ["init"]);
  const runs = {
    [`${hardhat.name}, in process, to its answer to eth_blockNumber`]: () =>
      run(hardhat.folder, process.execPath, ["-e", "require('hardhat').network.provider.send('eth_blockNumber').then(() => process.exit())"]),
    "lendemu run liquidation.yaml": () => run(scratch, lendemu, ["run", "liquidation.yaml"]),
    "the same with --protocol all": () => run(scratch, lendemu, ["run", "liquidation.yaml", "--protocol", "all"]),
  };
  const medians = medianOfTurns(ROUNDS, Object.values(runs).map((work) => () => timed(work)));
  console.log(`${cpus().length} cores of ${cpus()[0].model}\n\n| Start | Seconds, median of ${ROUNDS} |\n|---|--:|`);
  Object.keys(runs).forEach((name, index) => console.log(`| ${name} | ${medians[index].seconds.toFixed(2)} |`));
});
