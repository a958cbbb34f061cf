// Builds the tool and starts dev nodes, for the scripts that measure.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Gives the path of the optimised tool, to be run by dotnet. */
export function buildTool() {
  execFileSync("dotnet", ["build", "src/LendEmu.Cli", "-c", "Release", "--verbosity", "quiet"], { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
  return join(root, "artifacts/bin/LendEmu.Cli/release/lendemu.dll");
}

/** The binary itself, since ending npm's launcher would leave it running. */
export function anvilPath() {
  const scope = join(root, "node_modules/@foundry-rs");
  if (!existsSync(scope)) execSync("npm ci --ignore-scripts", { cwd: root, stdio: "ignore" });
  const folder = join(scope, readdirSync(scope).find((name) => name.startsWith("anvil-")), "bin");
  return join(folder, readdirSync(folder)[0]);
}

/** In a folder of its own, since no test needs it. */
export function installHardhat() {
  const name = "hardhat@2.29.0";
  const folder = join(root, "artifacts", name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  execSync(`npm install ${name} --ignore-scripts --no-audit --no-fund`, { cwd: folder, stdio: "ignore" });
  return { name, folder };
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return String(port);
}

/** Runs some work against a node that takes anvil's flags. It is silent, since logging slows it. */
export async function withNode(program, args, work) {
  const port = await freePort();
  const node = spawn(program, [...args, "--host", "127.0.0.1", "--port", port, "--silent"], { stdio: ["ignore", "ignore", "inherit"] });
  try {
    const url = `http://127.0.0.1:${port}`;
    for (let attempt = 0; attempt < 100 && !(await fetch(url).catch(() => false)); attempt++) await setTimeout(100);
    return await work(url);
  } finally {
    node.kill();
  }
}
