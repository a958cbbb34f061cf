name: One transaction triples a position, and a sale unwinds it
protocol: fraxlend
assets:
  FRAX: { borrowable: true }
  WETH: { price: 2000, collateralFactor: 75% }
accounts:
  alice: [1 WETH]
  bob: [10000 FRAX]
steps:
  - supply: { by: bob, amount: all FRAX }
  - leverage: { by: alice, collateral: 1 WETH, borrow: 8000 FRAX, reverts: Insolvent }
  - leverage: { by: alice, collateral: 1 WETH, borrow: 4000 FRAX, emits: LeveragedPosition }
  - expect: { account: alice, collateral: 3 WETH ± 0.3%, debt: 4000 FRAX }
  - repayWithCollateral: { by: alice, sell: 1.5 WETH, debt: FRAX }
  - expect: { account: alice, debt: 1009 ± 1 FRAX }
