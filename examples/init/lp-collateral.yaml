name: Wrapped LP shares back a loan, and are liquidated
protocol: init
assets:
  WETH: { price: 2000, collateralFactor: 75% }
  USDC: { decimals: 6, borrowable: true }
options:
  init:
    lpCollaterals: [{ of: [WETH, USDC], collateralFactor: 50% }]
accounts:
  alice: [1 WETH, 2000 USDC]
  bob: [10000 USDC]
steps:
  - supply: { by: bob, amount: 5000 USDC }
  - addLpCollateral: { by: alice, amounts: [1 WETH, 2000 USDC] }
  - borrow: { by: alice, amount: 1900 USDC }
  - removeLpCollateral: { by: alice, reverts: "#300" }
  # The shares fall with the square root of the price, by 10%.
  - price: { WETH: 1620 }
  - expect: { account: alice, liquidatable: true }
  - liquidateLp: { by: bob, account: alice, repay: 500 USDC, emits: LiquidateWLp }
  - expect: { account: alice, liquidatable: false }
