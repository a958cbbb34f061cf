name: A crash leaves bad debt, and the account is healed
protocol: venus-isolated
assets:
  WETH: { decimals: 18, price: 100, collateralFactor: 60% }
  USDC: { decimals: 6, price: 1, borrowable: true }
accounts:
  alice: [2 WETH]
  bob: [1000 USDC]
steps:
  - supply: { by: bob, amount: 500 USDC }
  - addCollateral: { by: alice, amount: 2 WETH }
  - borrow: { by: alice, amount: 90 USDC }
  - price: { WETH: 30 }
  - liquidate: { by: bob, account: alice, repay: 10 USDC, seize: WETH, reverts: MinimalCollateralViolated }
  - liquidateAccount: { by: bob, account: alice, reverts: InsufficientCollateral }
  - heal: { by: bob, account: alice }
  - expect: { account: alice, debt: 0 USDC, collateral: 0 WETH }
  - expect: { account: bob, wallet: "445.4545 USDC ± 0.001%" }
