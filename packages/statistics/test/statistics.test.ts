// Unless a test says otherwise, the expected values are those of SciPy 1.17.1 and its NumPy.
import {
  ascending,
  bootstrapInterval,
  fewestForWilcoxon,
  fitPowerLaw,
  friedman,
  holm,
  median,
  quantile,
  wilcoxon,
} from '@lanebench/statistics';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const skewed = [2.1, 0.4, 3.3, 9.8, 1.2, 0, 4.4, 2.9, 15.1, 0.7, 1.9, 5.5];
const near = (values, digits = 8) => values.map((value) => expect.closeTo(value, digits));
const series = (length, at) => Array.from({ length }, (_, index) => at(index));

test('quantiles match numpy.quantile', () => {
  const found = [quantile(skewed, 0.1), median(skewed), quantile(skewed, 0.99)];
  expect(found).toEqual(near([0.43, 2.5, 14.517]));
  expect(median([])).toBeNaN();
});

describe('wilcoxon', () => {
  test("matches the exact test on Darwin's maize plants", () => {
    const differences = [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75];
    expect(wilcoxon(differences)).toEqual({ positive: 96, negative: 24, p: 0.041259765625 });
  });

  test('matches the exact test on 40 differences', () => {
    const { p } = wilcoxon(series(40, (index) => (index + 1) * (index % 3 === 0 ? -1 : 1)));
    expect(p).toBeCloseTo(0.1000314528009767, 12);
  });

  test('matches the full permutation test with ties and zeros', () => {
    const result = wilcoxon([1, 1, -2, 2, 3, 0, 4, 4, 4, -5, 0, 7]);
    expect(result).toMatchObject({ negative: 12.5, p: 0.138671875 });
  });

  test('matches the corrected approximation on 150 tied differences', () => {
    const { negative, p } = wilcoxon(series(150, (index) => ((index * 37) % 23) - 9));
    expect(negative).toBe(3576.5);
    expect(p).toBeCloseTo(0.0010397769887100397, 12);
  });

  test('ranks infinite differences above all others, as ties', () => {
    expect(wilcoxon([1, 2, -Infinity, Infinity])).toEqual(wilcoxon([1, 2, -9, 9]));
  });

  test('finds nothing where all pairs are equal', () => {
    expect(wilcoxon([0, 0, 0]).p).toBe(1);
  });

  test('does not depend on which side comes first', () => {
    const differences = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 80, size: 'max' });
    fc.assert(
      fc.property(differences, (values) => {
        expect(wilcoxon(values.map((value) => -value)).p).toBe(wilcoxon(values).p);
      }),
    );
  });

  test.each([0.05, 0.05 / 15, 0.01])('knows the fewest differences that can reach %d', (level) => {
    const pOfWins = (count) => wilcoxon(series(count, (index) => index + 1)).p;
    expect(pOfWins(fewestForWilcoxon(level))).toBeLessThanOrEqual(level);
    expect(pOfWins(fewestForWilcoxon(level) - 1)).toBeGreaterThan(level);
  });
});

describe('friedman', () => {
  test('matches friedmanchisquare with ties', () => {
    const blocks = [
      [72, 72, 70, 74],
      [96, 120, 88, 96],
      [88, 120, 88, 132],
      [92, 132, 104, 120],
      [74, 101, 96, 101],
      [76, 96, 82, 90],
      [82, 112, 76, 100],
    ];
    expect(friedman(blocks, ascending)).toEqual({
      meanRanks: near([1.64285714, 3.57142857, 1.5, 3.28571429], 7),
      chiSquared: expect.closeTo(15.590909090909093, 10),
      degrees: 3,
      p: expect.closeTo(0.001375371676072833, 10),
    });
  });

  test('finds nothing where all tie', () => {
    expect(friedman([[5, 5, 5]], ascending)).toMatchObject({ meanRanks: [2, 2, 2], p: 1 });
  });
});

test("Holm's correction multiplies by 4, 3, 2 and 1, never falls, and stops at 1", () => {
  expect(holm([0.01, 0.04, 0.03, 0.005])).toEqual(near([0.03, 0.06, 0.06, 0.02]));
  expect(holm([0.7, 0.6])).toEqual([1, 1]);
});

describe('bootstrapInterval', () => {
  test('matches the percentile method', () => {
    expect(bootstrapInterval(skewed, { resamples: 100_000 })).toEqual(near([1.8417, 6.575], 1));
  });

  test('repeats for a seed, and takes any statistic', () => {
    expect(bootstrapInterval(skewed)).toEqual(bootstrapInterval(skewed));
    expect(bootstrapInterval(skewed, { seed: 2 })).not.toEqual(bootstrapInterval(skewed));
    expect(bootstrapInterval([...series(20, () => 1), 900], { statistic: median })).toEqual([1, 1]);
  });
});

describe('fitPowerLaw', () => {
  test("matches linregress on the first column of the thesis's table 4.1", () => {
    const times = [4490, 29605, 106519, 256064];
    expect(fitPowerLaw(times.map((ms, index) => [101 + 100 * index, ms]))).toEqual({
      exponent: expect.closeTo(2.934984414519713, 9),
      factor: expect.closeTo(0.005630371774120022, 9),
      rSquared: expect.closeTo(0.9987380688606298, 9),
      interval: near([2.6175754975023864, 3.2523933315370392], 6),
    });
  });

  test('refuses two sizes, which any line fits', () => {
    expect(fitPowerLaw([1, 1, 2, 2].map((x, index) => [x, index + 1]))).toBeUndefined();
  });
});
