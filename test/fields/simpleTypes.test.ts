// @vitest-environment node
import { InvalidOptionsError, UndefinedOptionsError } from 'react-options-resolver/core';
import {
  checkboxType,
  dateType,
  defineFields,
  emailType,
  fileType,
  hiddenType,
  textareaType,
  textType,
} from 'react-options-resolver/fields/core';
import { error, read, submit } from './support.js';

describe('a checkbox field', () => {
  it.each(
    [
      [],
      ['0', 'false'],
      ...['', ' 0', 'False', 'FALSE', 'f', 'Off', 'no', 'N', 'undefined', 'null', 'None'].map((text) => [text]),
    ].map((entries) => [entries]),
  )('is unticked by %j', async (entries) => {
    expect(await read(checkboxType({ defaultValue: true }), ...entries)).toBe(false);
    expect(await read(checkboxType({ required: true }), ...entries)).toEqual(error('required'));
  });

  it.each(['on', '1', 'True', 'newsletter'])('is ticked by %j', async (text) => {
    expect(await read(checkboxType({ required: true }), text)).toBe(true);
  });

  it.each([
    ['0', '1'],
    ['true', 'false'],
    ['', 'on'],
  ])('is ticked by %j and %j, of which one is a hidden twin', async (...entries) => {
    expect(await read(checkboxType(), ...entries)).toBe(true);
    const form = defineFields({ f: checkboxType() });
    const failure = await form.fail(new URLSearchParams(entries.map((text) => ['f', text])), { f: 'No.' });
    expect(form.field('f', failure).control.defaultChecked).toBe(true);
  });

  it('refuses two ticked boxes of one name', async () => {
    expect(await read(checkboxType(), 'a', 'b')).toEqual(error('invalid'));
  });

  it.each(['0', 0, 'No', ''])('cannot be declared with the value %j', (value) => {
    expect(() => defineFields({ f: checkboxType({ value }) })).toThrow('would be read as unticked');
  });
});

describe('a textarea field', () => {
  it('counts a line end as one unit', async () => {
    expect(await read(textareaType({ maxLength: 5 }), '\r\na\r\nb\rc\n')).toBe('a\nb\nc');
    expect(await read(textareaType({ minLength: 4 }), 'a\r\nb')).toEqual(error('too_short'));
  });

  it('does so for the limit of an entry too', async () => {
    expect(await read(textareaType(), `${'a\r\n'.repeat(4999)}ab`)).toHaveLength(10_000);
    expect(await read(textareaType(), `${'a\r\n'.repeat(5000)}a`)).toEqual(error('too_long'));
  });

  it('sends back a text that is too long, up to a million units', async () => {
    const text = 'a'.repeat(1_000_000);
    expect(await submit(textareaType(), text)).toEqual({
      ok: false,
      errors: { f: error('too_long') },
      submitted: { f: [text] },
    });
    expect((await submit(textareaType(), `${text}a`)).submitted).toEqual({});
  });

  it.each([textareaType, hiddenType])('has no type, and nor has a hidden one (%#)', (type) => {
    expect(() => defineFields({ f: type({ type: 'text' }) })).toThrow(UndefinedOptionsError);
  });
});

it('a hidden field is not trimmed', async () => {
  expect(await read(hiddenType(), ' a ')).toBe(' a ');
  expect(await read(hiddenType({ required: true }), '')).toEqual(error('required'));
});

describe('a text field', () => {
  it.each(['\u200e', ' \u2060\u00ad\ufe0f ', '\u3164', '\u{e0041}\u0085'])('takes %j for empty', async (text) => {
    expect(await read(textType({ required: true }), text)).toEqual(error('required'));
    expect(await read(textType({ trim: false }), text)).toBe(text);
  });

  it.each(['❤\ufe0f', '👩\u200d💻', '\u200fשלום\u200e'])('keeps what cannot be seen in %j', async (text) => {
    expect(await read(textType(), ` ${text} `)).toBe(text);
  });

  it.each(['email', 'url', 'tel'])('of the type %s refuses line breaks', async (type) => {
    for (const lineBreak of ['\r\n', '\n', '\r', '\u2028']) {
      expect(await read(textType({ type }), `a@b.c${lineBreak}Bcc: x`)).toEqual(
        error('invalid', 'Enter one line, without line breaks.'),
      );
    }
    expect(await read(textType({ type }), 'a\r\n')).toBe('a');
    expect(await read(textType({ type, trim: false }), 'a\n')).toEqual(error('invalid'));
  });

  it.each(['text', 'search'])('of the type %s keeps them', async (type) => {
    expect(await read(textType({ type }), 'a\r\nb')).toBe('a\r\nb');
  });
});

describe('an email field', () => {
  it.each([
    'a@b',
    "O'Neil+tag@Mail-1.example.COM",
    ".!#$%&'*+/=?^_`{|}~-@x.y",
    'jose\u0301@bücher.example',
    'संपर्क@डाटामेल.भारत',
    '用户@例子.广告',
    `a@${'b'.repeat(63)}.c`,
  ])('reads %j', async (text) => {
    expect(await read(emailType(), ` ${text}\n`)).toBe(text);
  });

  it.each([
    ...[
      'a',
      '@b',
      'a@',
      'a@b.',
      'a@b..c',
      'a@-b',
      'a@b-',
      'a@b_c',
      'a@b,c',
      '"a"@b',
      'mailto:a@b',
      '😀@b',
      '\u0301a@b',
      `a@${'b'.repeat(64)}`,
    ].map((text) => [text, 'Enter an address like name@example.com.']),
    ['a@b.c, d@e.f', 'Enter one address, with one "@".'],
    ['Ada <a@b.c>', 'Enter the address alone, without spaces or line breaks.'],
    ['a@b.c\r\nBcc: x', 'Enter the address alone, without spaces or line breaks.'],
    ['a@b.c\u200e', 'The address holds an invisible character. Type it again.'],
    ['a\u3164@b.c', 'The address holds an invisible character. Type it again.'],
  ])('refuses %j, and says why', async (text, message) => {
    expect(await read(emailType({ type: 'text' }), text)).toEqual(error('invalid_email', message));
  });

  it('keeps its check beside a validate', async () => {
    expect(await read(emailType({ validate: () => undefined }), 'a')).toEqual(error('invalid_email'));
  });
});

describe('a date field', () => {
  it.each(['1000-01-01', '2000-02-29', '2011-12-30', '9999-12-31'])('reads %s', async (text) => {
    expect(await read(dateType(), text)).toBe(text);
  });

  it.each(['0000-01-01', '1900-02-29', '2023-04-31', '2023-13-01', '2023-00-10', '2023-01-00'])(
    'knows no %s',
    async (text) => {
      expect(await read(dateType(), text)).toEqual(error('invalid_date', 'There is no such day in the calendar.'));
    },
  );

  it.each([
    '2030-1-31',
    '2030/01/31',
    '2030.01.31',
    '20300131',
    '２０３０年１月３１日',
    '31.01.2030',
    '1/31/2030',
    'Jan 31, 2030',
    '31-Jan-2030',
    '31. Januar 2030',
    '2030-01-31T00:00:00.000Z',
    '2030-01-31 00:00:00',
    '2030-01-31 00:00:00 UTC',
    '1/31/2030 12:00:00\u202fAM',
    'January 31st,  2030',
    '2030-Jan-31',
  ])('reads %j, which can mean only one day', async (text) => {
    expect(await read(dateType({ locale: 'de' }), text)).toBe('2030-01-31');
  });

  it.each(['en', 'es', 'pt', 'ru', 'hu', 'lt', 'ko', 'vi', 'ar-EG', 'th'])(
    'reads a day as %s spells it, in a message too',
    async (locale) => {
      const field = dateType({ locale, min: '2030-02-01', messages: { too_small: '%min%' } });
      const full = { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long', calendar: 'gregory' };
      const withWeekday = new Date(2030, 10, 2).toLocaleDateString(locale, full);
      expect(await read(field, (await read(field, '2030-01-01')).message)).toBe('2030-02-01');
      expect(await read(field, withWeekday)).toBe('2030-11-02');
    },
  );

  it.each(['Monday, January 31, 2030', 'before January 31, 2030', '1/31/2030 12:00 PM'])(
    'passes over no word in %j',
    async (text) => expect(await read(dateType(), text)).toEqual(error('invalid_date')),
  );

  it('names both days that a text could mean', async () => {
    expect(await read(dateType(), '01/02/2030')).toEqual(
      error('invalid_date', expect.stringContaining('2030-01-02 or 2030-02-01')),
    );
    expect(await read(dateType(), '02/02/2030')).toBe('2030-02-02');
  });

  it('takes a year before 1000 for a slip, unless its min is one', async () => {
    expect(await read(dateType(), '0030-06-15')).toEqual(error('invalid_date', 'Enter the year with all four digits.'));
    expect(await read(dateType({ min: '0001-01-01' }), '0004-02-29')).toBe('0004-02-29');
  });

  it.each(['20231-01-01', '31/01/23', '2023-01-01T23:00:00Z', 'today'])('refuses %j', async (text) => {
    expect(await read(dateType(), text)).toEqual(error('invalid_date', expect.stringContaining('like 2030-12-31')));
  });

  it('checks its range, ends included', async () => {
    const field = dateType({ min: '2030-01-01', max: '2030-01-01' });
    expect(await read(field, '2030-01-01')).toBe('2030-01-01');
    expect(await read(field, '2029-12-31')).toEqual(error('too_small', 'Enter January 1, 2030 or a later day.'));
    expect(await read(field, '2030-01-02')).toEqual(error('too_big', 'Enter January 1, 2030 or an earlier day.'));
  });

  it.each([{ min: '2030-02-30' }, { max: new Date() }, { min: '2031-01-01', max: '2030-01-01' }])(
    'refuses the options %j',
    (options) => {
      expect(() => defineFields({ f: dateType(options) })).toThrow(InvalidOptionsError);
    },
  );
});

describe('a file field', () => {
  const file = (name, type = '', contents = 'abc') => new File([contents], name, { type });

  it('gives the file, or with multiple the files, unread', async () => {
    const [a, b] = [file('a'), file('b')];
    expect(await read(fileType(), a)).toBe(a);
    expect(await read(fileType({ multiple: true }), a, file('', '', ''), b)).toEqual([a, b]);
  });

  it('gives a chosen file of no bytes', async () => {
    const empty = file('__init__.py', '', '');
    expect(await read(fileType({ required: true }), empty)).toBe(empty);
  });

  it.each([[[]], [['']], ...['', 'blob', 'undefined'].map((name) => [[file(name, 'application/octet-stream', '')]])])(
    'takes %j for absent',
    async (entries) => {
      expect(await read(fileType({ accept: '.pdf' }), ...entries)).toBeNull();
      expect(await read(fileType({ multiple: true }), ...entries)).toEqual([]);
      expect(await read(fileType({ required: true }), ...entries)).toEqual(error('required'));
    },
  );

  it.each([
    [{}, ['a.pdf'], 'invalid'],
    [{}, [file('a'), file('b')], 'invalid'],
    [{ multiple: true }, Array(10_001).fill(file('a')), 'invalid'],
    [{ multiple: true, maxSize: 3 }, [file('a'), file('b', '', 'abcd')], 'too_big'],
    [{ accept: '.pdf, image/*' }, [file('a.pdf.exe', 'application/pdf')], 'invalid_file_type'],
    [{ accept: 'image/*' }, [file('a.png', 'imagery/png')], 'invalid_file_type'],
    [{ accept: 'text/csv' }, [file('a.csv')], 'invalid_file_type'],
  ])('with %j refuses some entries, and sends none back (%#)', async (options, entries, code) => {
    expect(await submit(fileType(options), ...entries)).toEqual({
      ok: false,
      errors: { f: error(code) },
      submitted: {},
    });
  });

  it.each([
    [' .PDF ,image/*,', file('Scan.Pdf')],
    ['.tar.gz', file('a.tar.gz')],
    ['IMAGE/*', file('a', 'image/png')],
    ['Text/Plain', file('a', 'text/plain; charset=utf-8')],
    ['*/*', file('a')],
  ])('with accept %j takes its files', async (accept, sent) => {
    expect(await read(fileType({ accept, maxSize: 3 }), sent)).toBe(sent);
  });

  it('refuses an accept that browsers would ignore', () => {
    expect(() => defineFields({ f: fileType({ accept: 'pdf' }) })).toThrow(InvalidOptionsError);
  });
});
