name: The older risk fund sells its income at an exchange, and an auction pays it out
protocol: venus-isolated
options:
  venus-isolated: { economy: { swappingRiskFund: true } }
assets:
  WETH: { decimals: 18, price: 2000, collateralFactor: 75% }
  USDC: { decimals: 6, price: 1, borrowable: true }
accounts:
  alice: [1 WETH]
  bob: [10000 USDC]
steps:
  # Ten WETH of income reach the reserve, and a fifth of that is the fund's.
  - send: { by: deployer, contract: WETH, function: mint, args: [ProtocolShareReserve, 10 WETH] }
  - send: { by: bob, contract: ProtocolShareReserve, function: updateAssetsState, args: [Comptroller, WETH, 1] }
  - releaseIncome: { by: bob }
  - call: { contract: RiskFund, function: getPoolAssetReserve, args: [Comptroller, WETH], returns: 2 WETH }

  # The exchange keeps 0.3%, and only a permitted account may sell.
  - swapReserves: { by: bob, asset: WETH, reverts: Unauthorized }
  - swapReserves: { by: deployer, asset: WETH, atLeast: 4000 USDT, reverts: TooLittleOut }
  - swapReserves: { by: deployer, asset: WETH, atLeast: 3980 USDT }
  - call: { contract: RiskFund, function: getPoolsBaseAssetReserves, args: [Comptroller], returns: 3988 USDT ± 0.01% }

  # Alice leaves 1,400 USDC of bad debt. Bob pays it, for 10% on top.
  - supply: { by: bob, amount: 5000 USDC }
  - addCollateral: { by: alice, amount: 1 WETH }
  - borrow: { by: alice, amount: 1440 USDC }
  - price: { WETH: 44 }
  - heal: { by: bob, account: alice }
  - startAuction: { by: bob }
  - bid: { by: bob }
  - wait: 100 blocks
  - closeAuction: { by: bob }
  - call: { contract: vUSDC, function: badDebt, returns: 0 }
  - call: { contract: USDT, function: balanceOf, args: [bob], returns: 1540 USDT ± 0.001% }
