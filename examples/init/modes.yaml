name: A mode lends more against less, up to its debt ceiling
protocol: init
assets:
  WETH: { price: 2000, collateralFactor: 70% }
  USDC: { decimals: 6, borrowable: true }
options:
  init:
    modes:
      2: { collateralFactors: { WETH: 90% }, borrowFactors: { USDC: 1 }, debtCeilings: { USDC: 17000 } }
accounts:
  alice: [10 WETH]
  bob: [50000 USDC]
steps:
  - supply: { by: bob, amount: all USDC }
  - addCollateral: { by: alice, amount: all WETH }
  - borrow: { by: alice, amount: 16000 USDC, reverts: "#300" }
  - setMode: { by: alice, mode: 2 }
  - borrow: { by: alice, amount: 16000 USDC }
  - borrow: { by: alice, amount: 1500 USDC, reverts: "#800" }
  - setMode: { by: alice, mode: 1, reverts: "#300" }
  - flash: { by: alice, amount: 30000 USDC }
  - flash: { by: alice, amount: 30000 USDC, repay: 29999 USDC, reverts: "#405" }
