name: What a flash loan leaves unpaid becomes a debt
protocol: venus
assets:
  WETH: { price: 3000, collateralFactor: 75% }
  USDC: { decimals: 6, borrowable: true }
accounts:
  alice: [10 WETH, 90 USDC]
  bob: [200_000 USDC]
steps:
  - supply: { by: bob, amount: all USDC }
  - flashLoan: { by: alice, amount: 100_000 USDC, reverts: SenderNotAuthorizedForFlashLoan }
  - govern: { calls: [{ contract: Comptroller, function: setWhiteListFlashLoanAccount, args: [alice, true] }] }
  # The fee is 0.09%.
  - flashLoan: { by: alice, amount: 100_000 USDC }
  - expect: { account: alice, wallet: 0 USDC, debt: 0 }
  - flashLoan: { by: alice, amount: 100_000 USDC, repay: 80_000 USDC, reverts: math error }
  - addCollateral: { by: alice, amount: all WETH }
  - flashLoan: { by: alice, amount: 100_000 USDC, repay: 80_000 USDC }
  - expect: { account: alice, wallet: 20_000 USDC, debt: 20_090 USDC }
