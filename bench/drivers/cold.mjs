import { checkedResults } from './resolve.mjs';

/** @type {import('../harness/worker.mjs').Driver} */
export function drive(copies) {
  function run() {
    let sum = 0;
    copies.forEach(({ define, inputs, read }, copy) => (sum += read(define()(inputs[copy % inputs.length]))));
    return sum;
  }

  return { output: () => checkedResults(copies.slice(-8)), cases: { Button: { run, units: copies.length } } };
}
