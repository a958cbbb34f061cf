name: A holder stakes XVS, earns Prime, and claims the boosted yield
protocol: venus
options:
  venus:
    economy: { primeSpeed: 0.001, primeFunds: 100000 }
assets:
  USDC: { decimals: 6, price: 1, borrowable: true }
accounts:
  alice: [1000 USDC]
steps:
  - send: { by: deployer, contract: XVS, function: transfer, args: [alice, 1000 XVS] }
  - stake: { by: alice, amount: 1000 XVS }
  - supply: { by: alice, amount: 1000 USDC }
  - claimPrime: { by: alice, reverts: WaitMoreTime }
  - wait: 90 days
  - claimPrime: { by: alice, emits: Mint }

  # She is the only holder, so all of 10,000 blocks' yield is hers.
  - wait: 9999 blocks
  - claimYield: { by: alice, asset: USDC }
  - expect: { account: alice, wallet: 10 USDC ± 0.1% }

  # The token goes with the stake.
  - send: { by: alice, contract: XVSVault, function: requestWithdrawal, args: [XVS, 0, 1 XVS], emits: Burn }
