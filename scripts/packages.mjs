// Builds the packages and installs the tool, outside the checkout, for the scripts that use them as a user would.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Runs a program to its end, and gives its output. A failure ends the script with that output. */
export function run(cwd, program, args, environment = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 1 << 28, env: { ...process.env, ...environment } });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed in ${cwd}:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

/** On Windows npm is a batch file, which only a shell can start. */
export const npm = (cwd, args) => (process.platform === "win32" ? run(cwd, "cmd", ["/c", "npm", ...args]) : run(cwd, "npm", args));

/** Its name has a space, as users' folders do. */
export async function withScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "lendemu check "));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function packAndInstall(source, folder) {
  const [feed, tools] = [join(folder, "feed"), join(folder, "tools")];
  run(source, "dotnet", ["pack", "--output", feed, "--disable-build-servers", "-p:RunAnalyzers=false"]);
  const version = readdirSync(feed).map((name) => /^LendEmu\.Evm\.(.+)\.nupkg$/.exec(name)?.[1]).find(Boolean);

  // A cache of its own, or an earlier build of the same version would be taken from the user's.
  const shared = execFileSync("dotnet", ["nuget", "locals", "global-packages", "--list"], { encoding: "utf8" }).replace(/^[^:]*: /, "").trim();
  const environment = { NUGET_PACKAGES: join(folder, "cache"), NUGET_FALLBACK_PACKAGES: shared, RestoreAdditionalProjectSources: feed };
  run(folder, "dotnet", ["tool", "install", "LendEmu.Cli", "--version", version, "--tool-path", tools, "--source", feed], environment);
  return { feed, version, environment, lendemu: join(tools, process.platform === "win32" ? "lendemu.exe" : "lendemu") };
}
