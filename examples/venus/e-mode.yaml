name: An E-mode pool lends more against correlated collateral
protocol: venus
assets:
  DAI: { collateralFactor: 60% }
  USDC: { decimals: 6, borrowable: true }
accounts:
  alice: [1000 DAI]
  bob: [10_000 USDC]
steps:
  - govern:
      calls:
        - { contract: Comptroller, function: createPool, args: [Stablecoins] }
        - { contract: Comptroller, function: addPoolMarkets, args: [[1, 1], [vDAI, vUSDC]] }
        - { contract: Comptroller, function: setCollateralFactor, args: [1, vDAI, 0.9e18, 0.93e18] }
        - { contract: Comptroller, function: setLiquidationIncentive, args: [1, vDAI, 1.05e18] }
        - { contract: Comptroller, function: setIsBorrowAllowed, args: [1, vUSDC, true] }
  - supply: { by: bob, amount: all USDC }
  - addCollateral: { by: alice, amount: all DAI }
  - borrow: { by: alice, amount: 850 USDC, reverts: math error }
  - enterPool: { by: alice, pool: 1 }
  - borrow: { by: alice, amount: 850 USDC }
  - enterPool: { by: alice, pool: 0, reverts: LiquidityCheckFailed }
  - expect: { account: alice, liquidatable: false }
