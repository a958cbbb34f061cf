#!/usr/bin/env node
// Adds the public members that are not yet recorded to each project's PublicAPI.Unshipped.txt.
//   node scripts/public-api.mjs [--ship]
// With --ship it then moves them to PublicAPI.Shipped.txt, as a release does.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "./nodes.mjs";

const HEADER = "#nullable enable";
const { ship } = parseArgs({ options: { ship: { type: "boolean" } } }).values;
const read = (path) => readFileSync(path, "utf8").split(/\r?\n/).filter((line) => line !== "" && line !== HEADER);
const write = (path, lines) => writeFileSync(path, `${[HEADER, ...new Set(lines.toSorted())].join("\n")}\n`);

// The analyzer names each missing member in a warning.
const build = spawnSync("dotnet", ["build", "src/LendEmu.NUnit", "--no-incremental", "-p:TreatWarningsAsErrors=false", "-terminalLogger:off"], {
  cwd: root, encoding: "utf8", maxBuffer: 1 << 28, env: { ...process.env, DOTNET_CLI_UI_LANGUAGE: "en" },
});
if (build.status !== 0) throw new Error(build.stdout);
const missing = [...build.stdout.matchAll(/RS0016: Symbol '(.+)' is not part of the declared public API.*\[(.+)\.csproj\]/g)];

for (const project of readdirSync(join(root, "src"))) {
  const [shipped, unshipped] = ["Shipped", "Unshipped"].map((kind) => join(root, "src", project, `PublicAPI.${kind}.txt`));
  if (!existsSync(shipped)) continue;
  const added = [...read(unshipped), ...missing.filter((warning) => basename(warning[2]) === project).map((warning) => warning[1])];
  write(shipped, [...read(shipped), ...(ship ? added : [])]);
  write(unshipped, ship ? [] : added);
}
