// node ethers.mjs URL ARTIFACT KEY: uses a node as an application built on ethers would.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ContractFactory, JsonRpcProvider, Wallet, WebSocketProvider } from "ethers";

const [url, artifact, key] = process.argv.slice(2);
const { abi, bytecode } = JSON.parse(readFileSync(artifact, "utf8"));

// Its cache would give one nonce twice on a chain this quick.
const provider = new (url.startsWith("ws") ? WebSocketProvider : JsonRpcProvider)(url, undefined, { cacheTimeout: -1, pollingInterval: 20 });
const wallet = new Wallet(key, provider);
const tank = await (await new ContractFactory(abi, bytecode, wallet).deploy(15)).waitForDeployment();

let announce;
const announced = new Promise((resolve) => (announce = resolve));
await tank.once("Filled", (by, amount) => announce([by, amount]));
await (await tank.fill(10)).wait();
assert.deepEqual(await announced, [wallet.address, 10n]);

const unlocked = await provider.getSigner(9);
await (await tank.connect(unlocked).fill(1)).wait();
assert.deepEqual((await tank.queryFilter(tank.filters.Filled(unlocked.address))).map((log) => log.args.amount), [1n]);

await assert.rejects(tank.fill.staticCall(6), ({ revert }) => revert.name === "Overflow" && revert.args.room === 4n);
await assert.rejects(tank.fill(0), { code: "CALL_EXCEPTION", reason: "nothing to add" });
await assert.rejects(wallet.sendTransaction({ to: wallet.address, nonce: 0 }), { code: "NONCE_EXPIRED" });
await assert.rejects(wallet.sendTransaction({ to: wallet.address, value: 10n ** 30n, gasLimit: 21000 }), { code: "INSUFFICIENT_FUNDS" });

const typed = [{ name: "Tank", chainId: 31337 }, { Fill: [{ name: "amount", type: "uint256" }, { name: "data", type: "bytes" }] }, { amount: 5, data: "0x1234" }];
assert.equal(await (await provider.getSigner(wallet.address)).signTypedData(...typed), await wallet.signTypedData(...typed));

console.log("done");
process.exit(0);
