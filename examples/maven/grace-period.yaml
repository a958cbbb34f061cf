name: A marked vault has two hours to recover, and is then liquidated in all its collaterals
protocol: maven
assets:
  USDT: { decimals: 6, borrowable: true }
  WETH: { price: 3000, collateralFactor: 50%, liquidationThreshold: 66.67% }
  MVN: { decimals: 9, price: 2, collateralFactor: 50%, liquidationThreshold: 66.67% }
accounts:
  alice: [3 WETH, 3000 MVN]
  bob: [50000 USDT]
steps:
  - supply: { by: bob, amount: 30000 USDT }
  - addCollateral: { by: alice, amount: 2 WETH }
  - addCollateral: { by: alice, amount: 3000 MVN }
  - borrow: { by: alice, amount: 6000 USDT }
  - expect: { account: alice, wallet: 5940 USDT }
  - price: { WETH: 1400 }
  - mark: { by: bob, account: alice }
  - send: { by: bob, contract: LendingController, function: liquidateVault, args: [1, alice, 1000 USDT], reverts: "895" }
  # A deposit in time clears the mark.
  - addCollateral: { by: alice, amount: 1 WETH }
  - wait: 3 hours
  - send: { by: bob, contract: LendingController, function: liquidateVault, args: [1, alice, 1000 USDT], reverts: "918" }
  - price: { WETH: 1000, MVN: 1.5 }
  - liquidate: { by: bob, account: alice, repay: all USDT, seize: WETH }
  # Half of the debt and 12% on top are 44.8% of each collateral.
  - expect: { account: alice, debt: 3000 USDT ± 0.1%, collateral: 1.656 WETH ± 0.1% }
  - expect: { account: alice, collateral: 1656 MVN ± 0.1% }
