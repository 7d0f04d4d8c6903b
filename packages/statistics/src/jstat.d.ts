// The package brings no types. These are the functions that we use.
declare module 'jstat' {
  const jStat: {
    normal: { cdf(x: number, mean: number, deviation: number): number };
    chisquare: { cdf(x: number, degrees: number): number };
    studentt: { inv(probability: number, degrees: number): number };
  };
  export default jStat;
}
