name: A market that is wound down lets healthy debts be liquidated whole
protocol: venus
assets:
  USDT: { collateralFactor: 80% }
  BUSD: { borrowable: true }
options:
  venus:
    markets:
      BUSD: { slope: 0 }
accounts:
  alice: [500 USDT]
  bob: [1000 BUSD]
steps:
  - supply: { by: bob, amount: 500 BUSD }
  - addCollateral: { by: alice, amount: all USDT }
  - borrow: { by: alice, amount: 200 BUSD }
  - liquidate: { by: bob, account: alice, repay: 200 BUSD, seize: USDT, reverts: LiquidationFailed }
  - govern: { calls: [{ contract: Comptroller, function: setForcedLiquidation, args: [vBUSD, true] }] }
  - liquidate: { by: bob, account: alice, repay: 200 BUSD, seize: USDT }
  - expect: { account: alice, debt: 0, collateral: 280 USDT }
  # The protocol keeps half of the bonus of 20.
  - expect: { account: bob, supplied: 210 USDT }
  - claimRewards: { by: alice }
  - expect: { account: alice, wallet: "> 0 XVS" }
