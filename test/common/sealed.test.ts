import { expect, it } from 'vitest';

import { seal, unseal } from '../../core/common/sealed';

it('gives back all that a thread could have sent', () => {
  const data = Float64Array.of(1, NaN, -0, 4);
  const value = {
    numbers: [NaN, -Infinity, -0, 0.1, undefined, null],
    arrays: [data, data.subarray(1, 3), new Uint8Array(0), Uint8Array.of(7).buffer],
    byName: new Map([['a', new Set([1])]]),
    instance: new (class {
      text = '</script>';
    })(),
  };
  expect(unseal(structuredClone(seal(value)))).toStrictEqual(structuredClone(value));
});
