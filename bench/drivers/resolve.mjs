/** Whether `resolve` throws or, as prop-types does, logs an error. */
function refuses(resolve, input) {
  const { error } = console;
  let logged = false;
  console.error = () => (logged = true);
  try {
    resolve(input);
    return logged;
  } catch {
    return true;
  } finally {
    console.error = error;
  }
}

/** Each copy's results, once it is sure that the contender does the whole job. */
export function checkedResults(copies) {
  return copies.map(({ define, inputs, invalidInputs = [] }) => {
    const resolve = define();
    const before = JSON.stringify(inputs);
    const results = inputs.map((input) => resolve(input));
    if (JSON.stringify(inputs) !== before) throw new Error('The input was changed.');
    const admitted = invalidInputs.find((input) => !refuses(resolve, input));
    if (admitted) throw new Error(`Invalid input was admitted: ${JSON.stringify(admitted)}`);
    return results;
  });
}

/** @type {import('../harness/worker.mjs').Driver} */
export function drive(copies) {
  const resolvers = copies.map(({ define }) => define());
  const calls = copies[0].inputs.flatMap((_, shape) =>
    copies.map(({ inputs, read }, copy) => ({ resolve: resolvers[copy], input: inputs[shape], read })),
  );

  function run() {
    let sum = 0;
    for (const { resolve, input, read } of calls) sum += read(resolve(input));
    return sum;
  }

  return { output: () => checkedResults(copies), cases: { call: { run, units: calls.length } } };
}
