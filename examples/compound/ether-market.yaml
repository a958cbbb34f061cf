name: cETH lends the chain's own coin
protocol: compound
assets:
  ETH: { price: 3000, collateralFactor: 75%, borrowable: true }
  USDC: { decimals: 6, collateralFactor: 80% }
options:
  compound:
    markets:
      ETH: { rateModel: { base: 10% } }
accounts:
  alice: [30_000 USDC, 1 ETH]
  bob: [20 ETH]
steps:
  # A share starts at 0.02 ETH.
  - send: { by: bob, contract: cETH, function: mint, value: 20 ETH, emits: { Mint: { minter: bob, mintTokens: 1000 cETH } } }
  - addCollateral: { by: alice, amount: all USDC }
  - borrow: { by: alice, amount: 5 ETH }
  - withdraw: { by: bob, amount: all ETH, reverts: RedeemTransferOutNotPossible }
  # Compound's year has 2,102,400 blocks.
  - wait: 2_102_400 blocks
  - expect: { account: alice, debt: 5.5 ETH ± 0.0001%, wallet: 6 ETH }
  - repay: { by: alice, amount: all ETH }
  - withdraw: { by: bob, amount: all ETH }
  - expect: { account: alice, debt: 0 }
  # The reserves keep 7.5% of the interest.
  - expect: { account: bob, wallet: 20.4625 ETH ± 0.0001% }
