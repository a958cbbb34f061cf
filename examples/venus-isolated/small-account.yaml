name: A small account is liquidated whole, in a pool that counts seconds
protocol: venus-isolated
options:
  venus-isolated: { timeBased: true }
assets:
  WETH: { decimals: 18, price: 100, collateralFactor: 60% }
  USDC: { decimals: 6, price: 1, borrowable: true }
accounts:
  alice: [1 WETH]
  bob: [1000 USDC, 1 WETH]
steps:
  - supply: { by: bob, amount: 500 USDC }
  - addCollateral: { by: bob, amount: 1 WETH }
  - borrow: { by: bob, amount: 10 USDC }
  - addCollateral: { by: alice, amount: 1 WETH }
  - borrow: { by: alice, amount: 60 USDC }
  - price: { WETH: 90 }
  - liquidate: { by: bob, account: alice, repay: 100 USDC, seize: WETH }
  - expect: { account: alice, debt: 0 USDC, collateral: "0.26667 WETH ± 0.01%" }
  - claimRewards: { by: bob }
