import { OptionsResolver, type InputOf, type OutputOf } from 'react-options-resolver/core';

// The files that import this are compiled and never run.

export const blank = () => new OptionsResolver();

export declare function inputOf<R extends OptionsResolver>(resolver: R): InputOf<R>;

export declare function outputOf<R extends OptionsResolver>(resolver: R): OutputOf<R>;
