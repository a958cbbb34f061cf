# Review it with: lendemu proposal examples/compound/proposal.yaml
name: Lower the WETH collateral factor, and pause borrowing DAI
protocol: compound
assets:
  WETH: { price: 3000, collateralFactor: 75% }
  USDC: { decimals: 6, borrowable: true, collateralFactor: 80% }
  DAI: { borrowable: true }
accounts:
  alice: [10 WETH]
  carol: [10 WETH]
  bob: [100_000 USDC]
steps:
  - supply: { by: bob, amount: all USDC }
  - addCollateral: { by: alice, amount: all WETH }
  - addCollateral: { by: carol, amount: all WETH }
  - borrow: { by: alice, amount: 20_000 USDC }
  - borrow: { by: carol, amount: 10_000 USDC }
  - govern:
      collateralFactor: { WETH: 60% }
      calls:
        - { contract: Comptroller, function: _setBorrowPaused, args: [cDAI, true] }
  - expect: { account: carol, liquidatable: false }
