# lendemu run examples/anchor/yield-reserve.yaml --report out.html draws the reserve as it drains.
name: Deposits outgrow borrowing, and the subsidy drains the yield reserve
protocol: anchor
assets:
  UST: { decimals: 6, borrowable: true }
  bLUNA: { decimals: 6, price: 80, collateralFactor: 80% }
options:
  anchor: { epochPeriod: 30 days, yieldReserve: 500000, bufferDistributionFactor: 100%, ancPurchaseFactor: 0% }
accounts:
  saver: [20000000 UST]
  borrower: [20000 bLUNA]
steps:
  - supply: { by: saver, amount: 1000000 UST }
  - addCollateral: { by: borrower, amount: all bLUNA }
  - borrow: { by: borrower, amount: 700000 UST }
  - endEpoch: { by: saver }
  - endEpoch: { by: saver }
  # With 70% lent, borrowers pay the whole rate, and staking rewards add to the reserve.
  - call: { contract: UST, function: balanceOf, args: [Overseer], returns: "> 510000 UST" }
  - supply: { by: saver, amount: 2000000 UST }
  - endEpoch: { by: saver }
  - supply: { by: saver, amount: 3000000 UST }
  - endEpoch: { by: saver }
  - supply: { by: saver, amount: 4000000 UST }
  - endEpoch: { by: saver }
  - call: { contract: UST, function: balanceOf, args: [Overseer], returns: "< 400000 UST" }
  - supply: { by: saver, amount: 5000000 UST }
  - endEpoch: { by: saver }
  - supply: { by: saver, amount: 5000000 UST }
  - endEpoch: { by: saver }
  - endEpoch: { by: saver }
  - endEpoch: { by: saver }
  # All that is left is the last month's staking rewards.
  - call: { contract: UST, function: balanceOf, args: [Overseer], returns: "< 8000 UST" }
