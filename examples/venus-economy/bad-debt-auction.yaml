name: A crash leaves bad debt, income fills the risk fund, and an auction clears the debt
protocol: venus-isolated
options:
  venus-isolated: { economy: true }
assets:
  WETH: { decimals: 18, price: 2000, collateralFactor: 75% }
  USDC: { decimals: 6, price: 1, borrowable: true, reserveFactor: 25% }
  WBTC: { decimals: 8, price: 50000, collateralFactor: 70% }
  USDT: { decimals: 18, price: 1 }
accounts:
  alice: [1 WETH]
  bob: [2000000 USDC, 10000 USDT]
  carol: [50 WBTC]
  dave: [5000 USDC]
steps:
  - supply: { by: bob, amount: 1250000 USDC }
  - addCollateral: { by: carol, amount: 50 WBTC }
  - borrow: { by: carol, amount: 1000000 USDC }
  - wait: 1 year

  # Alice's 44 dollars of collateral pay for 40 of her debt. The rest is written off.
  - addCollateral: { by: alice, amount: 1 WETH }
  - borrow: { by: alice, amount: 1440 USDC }
  - price: { WETH: 44 }
  - heal: { by: bob, account: alice }
  - call: { contract: vUSDC, function: badDebt, returns: 1400 USDC ± 0.001% }

  # Carol's year at 8% made 20,000 USDC of reserves, and a fifth is the risk fund's.
  - releaseIncome: { by: bob }
  - convert: { by: bob, converter: RiskFundConverter, buy: all USDC }
  - call: { contract: RiskFund, function: getPoolsBaseAssetReserves, args: [Comptroller], returns: 4000 USDT ± 0.01% }

  # The fund is ample, so bidders pay all the debt and ask ever less of 1,540 USDT.
  - startAuction: { by: bob }
  - bid: { by: bob }
  - bid: { by: dave, share: 95% }
  - closeAuction: { by: dave, reverts: waiting for next bidder }
  - wait: 100 blocks
  - closeAuction: { by: dave }
  - call: { contract: vUSDC, function: badDebt, returns: 0 }
  - expect: { account: dave, wallet: [3600 USDC ± 0.001%, 1463 USDT ± 0.001%] }
