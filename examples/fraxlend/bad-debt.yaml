name: The deployed version writes bad debt off at the lenders' cost
protocol: fraxlend
assets:
  FRAX: { borrowable: true }
  WETH: { price: 2000, collateralFactor: 75% }
options:
  fraxlend: { writesOffBadDebt: true }
accounts:
  alice: [6 WETH]
  bob: [10000 FRAX]
  carol: [10000 FRAX]
steps:
  - supply: { by: bob, amount: all FRAX }
  - addCollateral: { by: alice, amount: all WETH }
  - borrow: { by: alice, amount: 9000 FRAX }
  - price: { WETH: 1000 }
  - liquidate: { by: carol, account: alice, repay: 5500 FRAX, seize: WETH }
  - expect: { account: alice, debt: 0, collateral: 0 }
  - expect: { account: bob, supplied: 6500 ± 0.01 FRAX }
