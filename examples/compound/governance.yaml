name: Only a proposal changes a parameter
protocol: compound
assets:
  WETH: { price: 3000, collateralFactor: 75% }
  USDC: { decimals: 6, borrowable: true }
accounts:
  alice: [10 WETH]
  bob: [100_000 USDC]
steps:
  - supply: { by: bob, amount: all USDC }
  - addCollateral: { by: alice, amount: all WETH }
  # The Comptroller answers with an error code, which counts as a revert.
  - send: { by: alice, contract: Comptroller, function: _setCollateralFactor, args: [cWETH, 90%], reverts: UNAUTHORIZED }
  - govern:
      borrowCap: { USDC: 15_000 }
      calls:
        - { contract: Comptroller, function: _setCloseFactor, args: [60%] }
        - { contract: Comptroller, function: _grantComp, args: [bob, 100 COMP] }
      emits: [ProposalCreated, VoteCast, ProposalExecuted]
  - call: { contract: Comptroller, function: closeFactorMantissa, returns: 60% }
  - expect: { account: bob, wallet: 100 COMP }
  - borrow: { by: alice, amount: 15_000 USDC, reverts: market borrow cap reached }
  - borrow: { by: alice, amount: 14_000 USDC }
  - govern: { collateralFactor: { WETH: 95% }, reverts: INVALID_COLLATERAL_FACTOR }
  - govern: { collateralFactor: { WETH: 40% } }
  - expect: { account: alice, liquidatable: true }
