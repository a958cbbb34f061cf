name: Suppliers and borrowers earn COMP by the block
protocol: compound
assets:
  WETH: { price: 3000, collateralFactor: 75% }
  USDC: { decimals: 6, borrowable: true }
options:
  compound:
    markets:
      USDC: { supplyCompPerBlock: 0.5, borrowCompPerBlock: 0.25 }
accounts:
  alice: [10 WETH]
  bob: [50_000 USDC]
steps:
  - addCollateral: { by: alice, amount: all WETH }
  - supply: { by: bob, amount: all USDC }
  - borrow: { by: alice, amount: 10_000 USDC }
  - wait: 998 blocks
  - expect: { account: bob, wallet: 0 COMP }
  # Each transaction takes a block, so both claims come 1,000 blocks after the position was opened.
  - send: { by: bob, contract: Comptroller, function: claimComp, args: [bob], emits: DistributedSupplierComp }
  - send: { by: alice, contract: Comptroller, function: claimComp, args: [alice], emits: DistributedBorrowerComp }
  - expect: { account: bob, wallet: 500 COMP }
  - expect: { account: alice, wallet: 250 COMP ± 0.01% }
