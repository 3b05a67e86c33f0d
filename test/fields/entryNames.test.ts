// @vitest-environment node
import {
  choiceType,
  defineFields,
  fileType,
  groupType,
  integerType,
  listType,
  repeatedType,
  textType,
} from 'react-options-resolver/fields/core';
import { error, formData } from './support.js';

const form = defineFields({
  name: textType(),
  address: groupType({ fields: { city: textType(), 'zip.code': textType() } }),
  items: listType({ field: groupType({ fields: { qty: integerType() } }) }),
  tags: listType({ field: textType(), max: 3 }),
  colors: choiceType({ choices: ['a', 'b'], multiple: true }),
  pin: repeatedType(),
  scans: fileType({ multiple: true }),
});
const parse = (query) => form.parse(new URLSearchParams(query));

describe("an entry's name", () => {
  it.each([
    ['items[0].qty=2&items[3][qty]=4', 'items.0.qty=2&items.3.qty=4'],
    ['items[0][qty]=x', 'items.0.qty=x'],
    ['address[city]=Lyon&address[zip][code]=1', 'address.city=Lyon&address.zip.code=1'],
    ['tags[]=a&tags[]=b', 'tags.0=a&tags.1=b'],
    ['tags=a&tags=b', 'tags.0=a&tags.1=b'],
    ['tags=a&tags=b&tags=c&tags=d', 'tags.0=a&tags.1=b&tags.2=c&tags.3=d'],
    ['tags.01=b&tags[0]=a', 'tags.0=a&tags.1=b'],
    ['colors.0=a&colors[]=b', 'colors=a&colors=b'],
    ['pin[first]=1&pin[second]=1', 'pin.first=1&pin.second=1'],
    ['name[]=a', 'name=a'],
    ['tags[]=&items=&address=', ''],
    ['other[0]=a&address[other]=a&items.0.other=a&names=a', ''],
  ])('in %s gives what it does in %s', async (query, dotted) => {
    expect(await parse(query)).toEqual(await parse(dotted));
  });

  it('may have brackets for files too', async () => {
    const file = new File(['a'], 'a.pdf');
    expect((await form.parse(formData(['scans[]', file]))).values.scans).toEqual([file]);
  });

  it('goes to a field of just that name first', async () => {
    const own = defineFields({ 'tags[]': textType(), tags: listType({ field: textType() }) });
    expect((await own.parse(new URLSearchParams('tags[]=a&tags[0]=b'))).values).toEqual({ 'tags[]': 'a', tags: ['b'] });
  });

  it.each([
    ...['-1', '1e3', '１', '__proto__', '9007199254740992', ''].map((index) => [`items.${index}.qty=1`, 'items']),
    ['items[][qty]=1', 'items'],
    ['items=1', 'items'],
    ['items.0=1', 'items.0'],
    ['items.0.qty.x=1', 'items.0.qty'],
    ['tags.0=a&tags[]=b', 'tags'],
    ['tags.1=a&tags.01=b', 'tags.1'],
    ['address=Lyon', 'address'],
    ['address[0][city]=Lyon', 'address'],
    ['name[first]=Ada', 'name'],
    ['pin=1', 'pin'],
    ['scans[a]=1', 'scans'],
  ])('in %s fits no control, which is an error of %s', async (query, path) => {
    expect((await parse(query)).errors).toEqual({ [path]: error('invalid') });
  });
});
