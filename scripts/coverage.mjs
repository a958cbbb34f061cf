// Measures the Solidity line coverage of each protocol, from its tests and the example scenarios, and fails under 90%.
//   node scripts/coverage.mjs [--lines] [name of a folder in contracts/]...
// With --lines it lists what never ran.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const FLOOR = 0.9;
const TESTS = "tests/LendEmu.Protocols.Tests";
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { values: options, positionals: chosen } = parseArgs({ options: { lines: { type: "boolean" } }, allowPositionals: true });
// The predeploys belong to the node, whose own tests run them.
const names = chosen.length > 0 ? chosen : readdirSync("abi").filter((name) => name !== "predeploys");
const folder = resolve("artifacts/coverage");
const dotnet = (args, env) => execFileSync("dotnet", args, { stdio: ["ignore", "ignore", "inherit"], env: { ...process.env, ...env } });

// The statements come from the artifacts, so that a contract that nothing deploys counts too.
const ran = new Map();
for (const file of readdirSync("abi", { recursive: true }).filter((name) => name.endsWith(".json"))) {
  const { files, functions, creation, runtime } = JSON.parse(readFileSync(`abi/${file}`, "utf8")).lineMap ?? { creation: "", runtime: "" };
  for (const [, owner, line] of `${creation} ${runtime}`.matchAll(/:(\d+):(\d+)/g)) ran.set(`${files[functions[owner][1]]}:${line}`, false);
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const belonging = (parent) => readdirSync(parent).filter((entry) => chosen.some((name) => entry.toLowerCase().startsWith(name.split("-")[0])));
const filter = chosen.length > 0 ? ["--filter", belonging(TESTS).map((name) => `FullyQualifiedName~.On${name}`).join("|")] : [];
const examples = chosen.length > 0 ? belonging("examples").map((entry) => `examples/${entry}`) : ["examples"];
dotnet(["test", TESTS, ...filter], { LENDEMU_COVERAGE: `${folder}/tests.info` });
if (examples.length > 0) dotnet(["run", "--project", "src/LendEmu.Cli", "--", "run", ...examples, "--coverage", `${folder}/examples.info`]);
for (const report of ["tests", "examples"].map((name) => `${folder}/${name}.info`).filter(existsSync)) {
  for (const [, file, counts] of readFileSync(report, "utf8").matchAll(/^SF:(.*)\n([^]*?)^end_of_record/gm)) {
    for (const [, line] of counts.matchAll(/^DA:(\d+),[1-9]/gm)) ran.set(`${file}:${line}`, true);
  }
}

console.log("| Contracts | Lines | Ran |\n|---|--:|--:|");
for (const name of names) {
  const lines = [...ran.keys()].filter((place) => place.startsWith(`contracts/${name}/`));
  const missed = lines.filter((place) => !ran.get(place)).sort(new Intl.Collator("en", { numeric: true }).compare);
  const share = 1 - missed.length / lines.length;
  console.log(`| ${name} | ${lines.length} | ${(100 * share).toFixed(1)}% |`);
  if (options.lines) console.log(missed.join(" ").replace(/(\S+:)\d+(?: \1\d+)*/g, (run, file) => `\n${file} ${run.replaceAll(file, "")}`));
  if (!(share >= FLOOR)) process.exitCode = 1;
}
