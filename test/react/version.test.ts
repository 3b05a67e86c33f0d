import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect, it } from 'vitest';

it('runs on the React that the project names', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR);
  expect(domVersion.split('.')[0]).toBe(process.env.REACT_MAJOR);
});
