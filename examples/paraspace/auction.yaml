name: An NFT is sold in a Dutch auction, and its owner keeps the excess
protocol: paraspace
assets:
  WETH: { price: 3000, collateralFactor: 82.5%, liquidationThreshold: 86%, borrowable: true }
  BAYC: { floor: 50 ETH, collateralFactor: 40%, liquidationThreshold: 80% }
accounts:
  alice: [BAYC#7]
  bob: [100 WETH]
  carol: [100 WETH]
steps:
  - supply: { by: bob, amount: 100 WETH }
  - addCollateral: { by: alice, amount: BAYC#7 }
  - borrow: { by: alice, amount: 20 WETH }
  - startAuction: { by: carol, nft: BAYC#7, reverts: "95" }
  - floor: { BAYC: 24 ETH }
  - expect: { account: alice, collateral: BAYC#7, liquidatable: true }
  - startAuction: { by: carol, nft: BAYC#7, emits: AuctionStarted }
  # It starts at 2.5 times the floor, and is at 1.16 times after ten hours.
  - liquidate: { by: carol, account: alice, repay: 30 WETH, seize: BAYC#7, reverts: "92" }
  - wait: 10 hours
  - liquidate: { by: carol, account: alice, repay: 30 WETH, seize: BAYC#7, emits: [AuctionEnded, LiquidateERC721] }
  - expect: { account: carol, wallet: [BAYC#7, 72.2 WETH ± 0.1%] }
  # The sale repays nothing: its price is now alice's collateral.
  - expect: { account: alice, collateral: [0 BAYC, 27.8 WETH ± 0.1%], debt: "> 20 WETH", liquidatable: false }
  - send: { by: alice, contract: Pool, function: repayWithPTokens, args: [WETH, max] }
  - withdraw: { by: alice, amount: all WETH }
  - expect: { account: alice, debt: 0, wallet: 27.8 WETH ± 0.1% }
