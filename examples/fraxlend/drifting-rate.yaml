name: At full utilisation the rate doubles every twelve hours
protocol: fraxlend
assets:
  FRAX: { borrowable: true }
  WETH: { price: 2000, collateralFactor: 75% }
accounts:
  alice: [10 WETH]
  bob: [10000 FRAX]
steps:
  - supply: { by: bob, amount: all FRAX }
  - addCollateral: { by: alice, amount: all WETH }
  - borrow: { by: alice, amount: 10000 FRAX }
  - wait: 12 hours
  # It starts at 158247046 a second, which is 0.5% a year.
  - send: { by: bob, contract: fFRAX-WETH, function: addInterest, returns: { _newRate: 316494092 ± 0.1% } }
  - wait: 12 hours
  - send: { by: bob, contract: fFRAX-WETH, function: addInterest, returns: { _newRate: 632988184 ± 0.1% } }
  - withdraw: { by: bob, amount: 1 FRAX, reverts: InsufficientAssetsInContract }
