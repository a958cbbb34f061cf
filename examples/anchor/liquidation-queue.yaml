name: Collateral goes to the bids with the lowest premium first
protocol: anchor
assets:
  UST: { decimals: 6, borrowable: true }
  bLUNA: { decimals: 6, price: 100, collateralFactor: 60% }
accounts:
  alice: [100 bLUNA]
  saver: [50000 UST]
  eager: [900 UST]
  patient: [5000 UST]
  greedy: [5000 UST]
steps:
  - supply: { by: saver, amount: all UST }
  - addCollateral: { by: alice, amount: all bLUNA }
  - borrow: { by: alice, amount: 5900 UST }
  - bid: { by: eager, amount: 900 UST, for: bLUNA, slot: 0 }
  - bid: { by: patient, amount: 5000 UST, for: bLUNA, slot: 10 }
  - bid: { by: greedy, amount: 5000 UST, for: bLUNA, slot: 30 }
  - price: { bLUNA: 90 }
  - wait: { for: 2 minutes, stale: true }
  - send: { by: saver, contract: Overseer, function: liquidateCollateral, args: [alice], reverts: Price is too old }
  - price: { bLUNA: 90, UST: 1 }
  - send: { by: saver, contract: Overseer, function: liquidateCollateral, args: [alice] }
  - expect: { account: alice, liquidatable: false }
  - closeBids: { by: eager, for: bLUNA }
  - closeBids: { by: patient, for: bLUNA }
  - closeBids: { by: greedy, for: bLUNA }
  - expect: { account: eager, wallet: 10 bLUNA ± 0.001% }
  - expect: { account: patient, wallet: "> 25 bLUNA" }
  - expect: { account: greedy, wallet: 5000 UST }
