// node viem.mjs URL ARTIFACT KEY: uses a node as an application built on viem would.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { foundry } from "viem/chains";

const [url, artifact, key] = process.argv.slice(2);
const { abi, bytecode } = JSON.parse(readFileSync(artifact, "utf8"));
const account = privateKeyToAccount(key);
const isSocket = url.startsWith("ws");
const client = viem
  .createTestClient({ mode: "anvil", account, chain: foundry, transport: isSocket ? viem.webSocket(url) : viem.http(url, { batch: true }), pollingInterval: 20 })
  .extend(viem.publicActions)
  .extend(viem.walletActions);
const mined = async (hash) => client.waitForTransactionReceipt({ hash: await hash });

const { contractAddress: address } = await mined(client.deployContract({ abi, bytecode, args: [15n] }));
const fill = (amount) => ({ address, abi, functionName: "fill", args: [amount] });
const level = { address, abi, functionName: "level" };
const filter = await client.createContractEventFilter({ address, abi, eventName: "Filled" });
assert.equal((await mined(client.writeContract(fill(10n)))).status, "success");
for (const logs of [await client.getFilterChanges({ filter }), await client.getContractEvents({ address, abi, fromBlock: 0n })]) {
  assert.deepEqual(logs.map((log) => log.args), [{ by: account.address, amount: 10n }]);
}

const revertOf = (call) => client.simulateContract(call).then(assert.fail, (error) => error.walk((cause) => cause instanceof viem.ContractFunctionRevertedError));
const { data } = await revertOf(fill(6n));
assert.deepEqual([data.errorName, data.args], ["Overflow", [6n, 5n]]);
assert.equal((await revertOf(fill(0n))).reason, "nothing to add");

const results = await client.multicall({ contracts: [fill(2n), fill(9n), level], multicallAddress: "0xcA11bde05977b3631167028862bE2a173976CA11" });
assert.deepEqual([results[1].error.cause.data.args, results[2].result], [[9n, 3n], 12n]);
const [{ calls }] = await client.simulateBlocks({ blocks: [{ calls: [fill(1n), level].map((call) => ({ ...call, to: address })) }] });
assert.equal(calls[1].result, 11n);

const id = await client.snapshot();
const salt = viem.keccak256(address);
const code = viem.encodeDeployData({ abi, bytecode, args: [1n] });
const deployer = "0x4e59b44847b379578588920cA78FbF26c0B4956C";
await mined(client.sendTransaction({ to: deployer, data: viem.concat([salt, code]) }));
const twin = viem.getContractAddress({ opcode: "CREATE2", from: deployer, salt, bytecode: code });
assert.equal(await client.readContract({ ...level, address: twin }), 0n);
await client.revert({ id });
assert.equal(await client.getCode({ address: twin }), undefined);

const typed = {
  domain: { name: "Tank", chainId: foundry.id, verifyingContract: address },
  types: { Order: [{ name: "parts", type: "Part[]" }, { name: "note", type: "string" }], Part: [{ name: "amount", type: "uint256" }, { name: "change", type: "int8" }, { name: "tag", type: "bytes32" }, { name: "last", type: "bool" }] },
  primaryType: "Order",
  message: { parts: [{ amount: viem.maxUint256, change: -3, tag: salt, last: true }], note: "2026-01-01T00:00:00Z" },
};
assert.equal(await client.signTypedData({ ...typed, account: account.address }), await account.signTypedData(typed));
assert.equal(await client.signMessage({ message: "héllo", account: account.address }), await account.signMessage({ message: "héllo" }));

console.log("done");
process.exit(0);
