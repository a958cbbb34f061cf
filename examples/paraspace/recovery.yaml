name: A borrower recovers during the auction, and ends it
protocol: paraspace
assets:
  WETH: { price: 3000, collateralFactor: 82.5%, liquidationThreshold: 86%, borrowable: true }
  BAYC: { floor: 50 ETH, collateralFactor: 40%, liquidationThreshold: 80% }
accounts:
  alice: [BAYC#7]
  bob: [200 WETH]
steps:
  - supply: { by: bob, amount: 100 WETH }
  - addCollateral: { by: alice, amount: BAYC#7 }
  - borrow: { by: alice, amount: 20 WETH }
  - floor: { BAYC: 24 ETH }
  - startAuction: { by: bob, nft: BAYC#7 }
  - wait: 1 hour
  # A health factor of 1.28 is safe from new auctions, but ending one takes 1.5.
  - repay: { by: alice, amount: 5 WETH }
  - expect: { account: alice, liquidatable: false }
  - endAuction: { by: alice, nft: BAYC#7, reverts: "114" }
  - repay: { by: alice, amount: 3 WETH }
  - liquidate: { by: bob, account: alice, repay: 100 WETH, seize: BAYC#7, reverts: "95" }
  - removeCollateral: { by: alice, amount: BAYC#7, reverts: "115" }
  - endAuction: { by: alice, nft: BAYC#7, emits: AuctionEnded }
  - call: { contract: nBAYC, function: isAuctioned, args: [7], returns: false }
  - expect: { account: alice, collateral: BAYC#7 }
