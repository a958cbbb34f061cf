name: Borrowed APE is staked and compounded, and the staked ape is liquidated
protocol: paraspace
options:
  paraspace: { apeRewardsPerHour: 10 }
accounts:
  alice: [BAYC#7]
  bob: [100000 APE, 100 WETH]
  carol: [100 WETH, 20000 APE]
steps:
  - supply: { by: bob, amount: 100000 APE }
  - supply: { by: bob, amount: 100 WETH }
  - addCollateral: { by: alice, amount: BAYC#7 }
  - borrow: { by: alice, amount: 15 WETH }
  - stakeApe: { by: alice, nft: BAYC#7, borrow: 4000 APE }
  - expect: { account: alice, wallet: [4000 sAPE, 0 APE], debt: ">= 4000 APE" }
  # A day earns 240 APE. Whoever compounds it gets 0.3%.
  - wait: 1 day
  - compoundApe: { by: carol, nft: BAYC#7 }
  - expect: { account: alice, collateral: 239.28 cAPE ± 0.001%, wallet: 4000 sAPE }
  - expect: { account: carol, wallet: 0.72 cAPE ± 0.001% }
  - floor: { BAYC: 10 ETH }
  - startAuction: { by: carol, nft: BAYC#7 }
  - wait: 1 day
  # The sale ends the stake, which stays alice's, as cAPE.
  - liquidate: { by: carol, account: alice, repay: 8 WETH, seize: BAYC#7 }
  - expect: { account: carol, wallet: BAYC#7 }
  - expect: { account: alice, wallet: 0 sAPE, collateral: [8 WETH ± 0.001%, "> 4479 cAPE"], liquidatable: true }
  - liquidate: { by: carol, account: alice, repay: 20000 APE, seize: cAPE }
  - expect: { account: alice, debt: 0 APE }
