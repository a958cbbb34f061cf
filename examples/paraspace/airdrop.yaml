name: An airdrop is claimed while the NFT backs a loan
protocol: paraspace
assets:
  USDC: { decimals: 6, price: 1, borrowable: true }
  BAYC: { floor: 50 ETH, collateralFactor: 40%, liquidationThreshold: 80% }
accounts:
  alice: [BAYC#7]
  bob: [100000 USDC]
steps:
  - supply: { by: bob, amount: 100000 USDC }
  - addCollateral: { by: alice, amount: BAYC#7 }
  - borrow: { by: alice, amount: 50000 USDC }
  - send: { by: alice, contract: DROP, function: claim, args: [BAYC, 7], reverts: not the holder }
  - removeCollateral: { by: alice, amount: BAYC#7, reverts: "35" }
  - flashClaim: { by: bob, nfts: [BAYC#7], reverts: "91" }
  - flashClaim: { by: alice, nfts: [BAYC#7], emits: FlashClaim }
  - expect: { account: alice, wallet: 100 DROP, collateral: BAYC#7, debt: ">= 50000 USDC" }
  - call: { contract: BAYC, function: ownerOf, args: [7], returns: nBAYC }
