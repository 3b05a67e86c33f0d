import { convert } from './support.js';

const component = (body = '') => `
import { useId, useState } from 'react';
export default function Card({ title }) { ${body} return title; }
Card.defaultProps = { title: 'Hello' };`;

const callIn = (code: string) => /(\w+)\(cardOptions/.exec(code)![1];

test.each([
  ['Menu.jsx', "'use client';"],
  ['save.js', "'use server';"],
  ['db.js', "import 'server-only';"],
  ['src/app/about/page.jsx', ''],
])('beside %s with %j, a module that could be a server component gets no hook', (file, code) => {
  expect(callIn(convert({ 'Card.jsx': component(), [file]: code }).code)).toBe('resolveProps');
});

test.each([
  [component('useId(); useTranslations();'), 'resolveProps'],
  [component('useState();'), 'useResolvedProps'],
  [`'use client';${component()}`, 'useResolvedProps'],
])('there, %j gets %s', (code, call) => {
  expect(callIn(convert({ 'Card.jsx': code, 'Menu.jsx': "'use client';" }).code)).toBe(call);
});
