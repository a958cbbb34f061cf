name: One liquidation cuts every position above the threshold, and a crash is absorbed
protocol: fluid
assets:
  WETH: { price: 2000, collateralFactor: 80%, liquidationThreshold: 85% }
  USDC: { decimals: 6, borrowable: true }
options:
  fluid: { liquidationMaxLimit: 90% }
accounts:
  alice: [10 WETH]
  bob: [5 WETH]
  dave: [10 WETH]
  carol: [200000 USDC]
steps:
  - supply: { by: carol, amount: 100000 USDC }
  - operate: { by: alice, vault: WETH/USDC, deposit: 10 WETH, borrow: 15900 USDC }
  - operate: { by: bob, vault: WETH/USDC, deposit: 5 WETH, borrow: 7950 USDC }
  - operate: { by: dave, vault: WETH/USDC, deposit: 10 WETH, borrow: 5000 USDC }
  - price: { WETH: 1800 }
  # The call names no borrower. Alice and Bob share a tick, so each pays a part in proportion.
  - liquidateVault: { by: carol, vault: WETH/USDC, repay: 3000 USDC }
  - expect: { account: alice, debt: 13900 USDC ± 0.02%, liquidatable: true }
  - expect: { account: bob, debt: 6950 USDC ± 0.02% }
  - expect: { account: dave, collateral: 10 WETH }
  - liquidateVault: { by: carol, vault: WETH/USDC, repay: 50000 USDC }
  - expect: { account: bob, debt: "> 0 USDC", liquidatable: false }
  - price: { WETH: 1500 }
  - send: { by: carol, contract: WETH/USDC, function: absorb, emits: LogAbsorb }
  - expect: { account: alice, debt: 0, collateral: 0 }
  - liquidateVault: { by: carol, vault: WETH/USDC, repay: 1000 USDC, absorb: true }
