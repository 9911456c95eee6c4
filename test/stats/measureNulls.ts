// Prints the percentage of false positives at p ≤ 0.05, and in brackets of those that drew no warning.
// Arguments: the number of samples for each figure, and patterns for the treatments and the tests.
import { simulate, TESTS, TREATMENTS, UNCORRECTED } from './nullSimulations';

const [trials = '1000', treatments = '', tests = ''] = process.argv.slice(2);
const percent = (runs) => ((100 * runs.length) / Number(trials)).toFixed(1);

for (const [treatment, { sizeCorrected }] of Object.entries(TREATMENTS)) {
  if (!new RegExp(treatments).test(treatment)) continue;
  const figures = Object.keys(TESTS)
    .filter(
      (test) => new RegExp(tests).test(test) && !(sizeCorrected && UNCORRECTED.includes(test)),
    )
    .map((test) => {
      const found = simulate(test, treatment, Number(trials), 39).filter(({ p }) => p <= 0.05);
      const unwarned = found.filter(({ warnings }) => warnings.length === 0);
      return `${test} ${percent(found)}${unwarned.length < found.length ? ` (${percent(unwarned)})` : ''}`;
    });
  console.log(`${treatment}: ${figures.join(', ')}`);
}
