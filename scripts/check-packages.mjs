#!/usr/bin/env node
// Uses the packages as a newcomer would: those built in this checkout, and then those built in a clone of it.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./nodes.mjs";
import { npm, packAndInstall, run, withScratchFolder } from "./packages.mjs";

const TAG = "9.8.7";
const isSource = (path) => ![".git", "artifacts", "node_modules", "bin", "obj"].includes(basename(path));
const hasNode = (folder) => existsSync(join(folder, "node")) || existsSync(join(folder, "node.exe"));

function check(source, folder) {
  mkdirSync(folder);
  const { feed, version, environment, lendemu } = packAndInstall(source, folder);
  const projects = readdirSync(join(source, "src"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  assert.deepEqual(readdirSync(feed).toSorted(), projects.map(({ name }) => `${name}.${version}.nupkg`).toSorted());

  const withoutNode = { PATH: process.env.PATH.split(delimiter).filter((entry) => !hasNode(entry)).join(delimiter) };
  assert.ok(run(folder, lendemu, ["--version"], withoutNode).startsWith(version));
  run(folder, lendemu, ["init", "my scenarios"], withoutNode);
  const protocols = JSON.parse(run(folder, lendemu, ["protocols", "--json"], withoutNode)).length;
  assert.match(run(folder, lendemu, ["run", join("my scenarios", "liquidation.yaml"), "--protocol", "all"], withoutNode), new RegExp(`${protocols} runs: ${protocols} passed`));

  const sample = join(folder, "my bot");
  cpSync(join(source, "examples", "liquidation-bot"), sample, { recursive: true, filter: isSource });
  const strict = ["--disable-build-servers", "-warnaserror", "-p:AnalysisLevel=latest-recommended", "-p:NoWarn=NU1603%3BNU1900"];
  assert.throws(() => run(sample, "dotnet", ["build", ...strict], environment), /npm install --save-dev solc/);
  npm(sample, ["install", "--ignore-scripts", "--no-audit", "--no-fund"]);
  assert.match(run(sample, "dotnet", ["test", ...strict], environment), /Failed: +0, Passed: +6,/);
  assert.ok(existsSync(join(environment.NUGET_PACKAGES, "lendemu.protocols", version, "lib", "net10.0", "LendEmu.Protocols.xml")));

  // With the compiler's code gone, a build can only pass if it compiles no Solidity.
  rmSync(join(sample, "node_modules", "solc", "soljson.js"));
  run(sample, "dotnet", ["build", ...strict], environment);
  console.log(`LendEmu ${version}: the tool ran ${protocols} protocols, and the sample passed.`);
  return version;
}

await withScratchFolder((scratch) => {
  check(root, join(scratch, "from here"));

  // A repository of the files as they are, so that the check covers what is not yet committed.
  const [origin, clone] = [join(scratch, "origin"), join(scratch, "the clone")];
  cpSync(root, origin, { recursive: true, filter: (path) => path === root || isSource(path) });
  const identity = ["-c", "user.name=check", "-c", "user.email=check@example.invalid", "-c", "commit.gpgSign=false", "-c", "tag.gpgSign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "--message", "Check"], ["tag", `v${TAG}`]]) run(origin, "git", [...identity, ...args]);
  run(scratch, "git", ["clone", pathToFileURL(origin).href, clone]);
  assert.equal(check(clone, join(scratch, "from the clone")), TAG);
});
