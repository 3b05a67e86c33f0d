// The source of version-2.json: each field that version 1 lacks. The types are as the build plugin writes them down.
import { setPropsType } from 'react-options-resolver/compiled/1';
import { OptionsResolver } from 'react-options-resolver/core';

const text = { types: ['string'] };
const tree = {
  values: [1n],
  get lists() {
    return [tree];
  },
};
const props = {
  old: { shape: text, deprecated: '' },
  range: { shape: { patterns: ['^\\d+px$'], tuples: [{ items: [text], min: 1, rest: text }], loose: text } },
  rows: { shape: { lists: [{ objects: [{ props: { id: { shape: text, required: true } } }] }] } },
  names: { shape: { objects: [{ props: {}, index: text }] } },
  tree: { shape: tree },
};

export const chart = setPropsType(new OptionsResolver('Chart'), { objects: [{ props, foreign: ['id', 'dir'] }] })
  .setOptions('text', (group) => group.setDefined('sort'))
  .setAlias('sortText', ['text', 'sort'])
  .allowRestProps();

export const action = setPropsType(new OptionsResolver('Action'), {
  objects: ['link', 'button'].map((kind) => ({ props: { kind: { shape: { values: [kind] }, required: true } } })),
});
