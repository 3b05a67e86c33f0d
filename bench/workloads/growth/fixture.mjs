export { columns, read as readTable } from '../table/fixture.mjs';

export const table = (columns) => ({ caption_0: 'Orders', columns_0: columns });

export const optionNames = (count) => Array.from({ length: count }, (_, index) => `option${index}`);
