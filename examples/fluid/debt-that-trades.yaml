name: Smart debt and smart collateral earn the fees of a pool's trades
protocol: fluid
assets:
  USDC: { decimals: 6 }
  USDT: { decimals: 6 }
options:
  fluid:
    pools: { USDC-USDT: { fee: 1%, revenueCut: 0% } }
    smartVaults: { USDC-USDT/USDC-USDT: { collateralFactor: 90% } }
accounts:
  alice: [10000 USDC, 10000 USDT]
  bob: [5000 USDC, 5000 USDT]
  trader: [300000 USDC]
steps:
  - operate: { by: alice, vault: USDC-USDT/USDC-USDT, deposit: [10000 USDC, 10000 USDT], borrow: [8000 USDC, 8001 USDT] }
  - smartLend: { by: bob, token: fSL-USDC-USDT, deposit: [5000 USDC, 5000 USDT] }
  - swap: { by: trader, sell: 300000 USDC, buy: USDT }
  - swap: { by: trader, sell: all USDT, buy: USDC }
  - expect: { account: trader, wallet: "< 295000 USDC" }
  - fund: { account: alice, amount: 100 USDC }
  - operate: { by: alice, vault: USDC-USDT/USDC-USDT, withdraw: [all USDC, all USDT], repay: [all USDC, all USDT] }
  # The trader ends with less USDC, and Alice has had a part of it on both sides.
  - expect: { account: alice, wallet: ["> 10150 USDC", 10000 ± 2 USDT] }
  - send: { by: bob, contract: fSL-USDC-USDT, function: withdrawPerfect, args: [max, 1, 1, bob] }
  - expect: { account: bob, wallet: ["> 5015 USDC", 5000 ± 1 USDT] }
