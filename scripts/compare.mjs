#!/usr/bin/env node
// Plays one tape on LendEmu and its peers, one after the other, and prints the times and their ratios.
//   node scripts/compare.mjs [--tape FILE] [--peers node,hardhat,nethereum]
// The default peers are anvil and our own node: Hardhat is installed on first use, and Nethereum.EVM takes minutes.
import { execFile } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs, promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { anvilPath, buildTool, installHardhat, root, withNode } from "./nodes.mjs";

const shared = resolve(root, process.env.LENDEMU_SHARED ?? "../shared");
const { values: options } = parseArgs({
  options: {
    tape: { type: "string", default: join(shared, "tapes/venus-isolated-pool.jsonl.gz") },
    peers: { type: "string", default: "node" },
  },
});
const tape = resolve(options.tape);

// A player only starts when it is named by its real path.
const player = (name) => realpathSync(join(shared, "tools", name));

/** Runs a player, which fails on any mismatch, and returns its passes. */
async function play(program, args, cwd = root) {
  const { stdout } = await promisify(execFile)(program, args, { cwd });
  return stdout.trim().split("\n").map((line) => JSON.parse(line));
}

/** Plays the tape over HTTP on a node that takes anvil's flags. */
async function playOnNode(program, args) {
  const header = JSON.parse(gunzipSync(readFileSync(tape)).toString().split("\n", 1)[0]);
  const flags = `--hardfork ${header.hardfork} --chain-id ${header.chainId} --timestamp ${header.timestamp}
    --gas-limit ${Number(header.gasLimit)} --base-fee 0 --gas-price 0 --auto-impersonate`.split(/\s+/);
  return withNode(program, [...args, ...flags], async (url) => (await play(process.execPath, [player("play-tape.mjs"), tape, url]))[0]);
}

const peers = {
  anvil: async () => ["anvil --prune-history, over HTTP", await playOnNode(anvilPath(), ["--prune-history"])],
  node: async () => ["lendemu node, over HTTP", await playOnNode("dotnet", [tool, "node"])],
  async hardhat() {
    const { name, folder } = installHardhat();
    return [`${name}, in process`, ...(await play(process.execPath, [player("play-tape-hardhat.mjs"), tape], folder))];
  },
  nethereum: async () => ["Nethereum.EVM, in process", ...(await play("dotnet", [tool, "replay", tape, "--engine", "nethereum", "--json"]))],
};

const chosen = new Set(["anvil", ...options.peers.split(",")]);
const unknown = [...chosen].find((name) => !Object.hasOwn(peers, name));
if (unknown !== undefined || !existsSync(tape)) {
  console.error(unknown === undefined ? `${tape}: no such file.` : `'${unknown}' is not a peer; the choices are ${Object.keys(peers).join(", ")}.`);
  process.exit(2);
}

const tool = buildTool();
const rows = [];
for (const name of chosen) rows.push(await peers[name]());
const passes = await play("dotnet", [tool, "replay", tape, "--repeat", "5", "--json"]);
rows.push(["LendEmu, first pass", passes[0]], ["LendEmu, best of 5", passes.toSorted((a, b) => a.seconds - b.seconds)[0]]);

console.log(`${cpus().length} cores of ${cpus()[0].model}\n\n| Player | Seconds | Times anvil | Mismatches | MB allocated |\n|---|--:|--:|--:|--:|`);
for (const [name, { seconds, mismatches, allocatedBytes }] of rows) {
  const megabytes = allocatedBytes === undefined ? "" : Math.round(allocatedBytes / 1e6);
  console.log(`| ${name} | ${seconds.toFixed(2)} | ${(rows[0][1].seconds / seconds).toFixed(2)} | ${mismatches} | ${megabytes} |`);
}
