name: Only a part of a large supply can leave at once, and that room grows back
protocol: fluid
assets:
  WETH: { price: 2000, collateralFactor: 80% }
  USDC: { decimals: 6, borrowable: true }
options:
  fluid:
    limits: { baseDollars: 10000, maxDebtDollars: 1000000, expansion: 20%, expansionTime: 12 hours }
accounts:
  bob: [100000 USDC]
steps:
  - supply: { by: bob, amount: all USDC }
  - wait: 1 day
  - withdraw: { by: bob, amount: 21000 USDC, reverts: "FluidLiquidityError(errorId: 11003)" }
  - withdraw: { by: bob, amount: 20000 USDC }
  - withdraw: { by: bob, amount: 1000 USDC, reverts: "FluidLiquidityError(errorId: 11003)" }
  - wait: 6 hours
  - withdraw: { by: bob, amount: 8000 USDC }
  - withdraw: { by: bob, amount: 1000 USDC, reverts: "FluidLiquidityError(errorId: 11003)" }
