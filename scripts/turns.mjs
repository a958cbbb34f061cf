/**
 * Runs the works in turn, round after round, and gives each one's result of median `seconds`.
 * They take turns because a shared machine's speed drifts by more than a tenth within minutes.
 */
export function medianOfTurns(rounds, works) {
  const results = Array.from({ length: rounds }, () => works.map((work) => work()));
  return works.map((_, index) => results.map((round) => round[index]).toSorted((a, b) => a.seconds - b.seconds)[rounds >> 1]);
}
