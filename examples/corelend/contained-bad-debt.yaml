name: Bad debt stays in the pool where it arose
protocol: corelend
assets:
  USDC: { decimals: 6, borrowable: true }
  WETH: { price: 2000, collateralFactor: 75% }
  WBTC: { decimals: 8, price: 50000, collateralFactor: 70% }
accounts:
  alice: [10 WETH]
  bob: [60000 USDC]
  carol: [20000 USDC]
steps:
  # Half goes to each of the two pools.
  - supply: { by: bob, amount: all USDC }
  - addCollateral: { by: alice, amount: 10 WETH }
  - borrow: { by: alice, amount: 14000 USDC }
  - price: { WETH: 1050 }
  - liquidate: { by: carol, account: alice, repay: all USDC, seize: WETH, emits: { Liquidated: { badDebt: 4000 ± 0.01 USDC } } }
  - call: { contract: clUSDC-WETH, function: getPosition, args: [bob], returns: { supplied: 26000 ± 0.01 USDC } }
  - call: { contract: clUSDC-WBTC, function: getPosition, args: [bob], returns: { supplied: 30000 USDC } }
