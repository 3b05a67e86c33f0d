// @vitest-environment node
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Suspense } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { ChoiceField, choiceType, CountryField, defineFields, RepeatedField } from 'react-options-resolver/fields';
import { failOnConsole } from './support.js';

failOnConsole();

function renderPage(element) {
  return new Promise((resolve, reject) => {
    const stream = renderToPipeableStream(element, {
      onAllReady: () => text(stream.pipe(new PassThrough())).then(resolve, reject),
      onError: reject,
    });
  });
}

/** A loader whose list is another at each call. */
function changing() {
  let calls = 0;
  return vi.fn(async () => [`user${++calls}`]);
}

describe('a server render', () => {
  it('marks the defaults', () => {
    const html = renderToString(
      <>
        <ChoiceField name="a" choices={['x', 'y']} defaultValue="y" />
        <RepeatedField name="b" defaultValue="z" />
      </>,
    );
    expect(html).toContain('<option value="y" selected="">');
    expect(html.match(/value="z"/g)).toHaveLength(2);
  });

  it('sorts the countries', () => {
    const html = renderToString(<CountryField name="a" choices={['AT', 'DE']} locale="de" />);
    expect(html).toMatch(/Deutschland.*Österreich/);
  });

  it.each([
    ['in the shell', (field) => field],
    ['in a boundary', (field) => <Suspense>{field}</Suspense>],
  ])('calls a loader %s once a page, and never shows the list of another', async (_, wrap) => {
    const load = changing();
    const page = <main>{wrap(<ChoiceField name="a" choices={load} />)}</main>;
    const pages = [...(await Promise.all([renderPage(page), renderPage(page)])), await renderPage(page)];
    expect(pages.map((html) => html.match(/>(user\d)</)[1])).toEqual(['user1', 'user2', 'user3']);
    expect(load).toHaveBeenCalledTimes(3);
  });

  it('shares no list where the server has a window and a document', async () => {
    for (const name of ['window', 'document']) vi.stubGlobal(name, {});
    onTestFinished(() => vi.unstubAllGlobals());
    const choices = changing();
    const page = (
      <main>
        <CountryField name="a" choices={choices} />
      </main>
    );
    expect([await renderPage(page), await renderPage(page)].map((html) => html.match(/>(user\d)</)[1])).toEqual([
      'user1',
      'user2',
    ]);
    expect((await defineFields({ a: choiceType({ choices }) }).parse(new URLSearchParams('a=user1'))).ok).toBe(false);
  });

  it("fails with a loader's error", async () => {
    const failure = new Error('Down.');
    await expect(renderPage(<ChoiceField name="a" choices={() => Promise.reject(failure)} />)).rejects.toBe(failure);
  });
});

describe('parse on a server', () => {
  it('shares one call among the fields of a parse, and none among parses', async () => {
    const choices = changing();
    const form = defineFields({ a: choiceType({ choices }), b: choiceType({ choices }) });
    const results = await Promise.all([1, 2].map(() => form.parse(new URLSearchParams('a=user1&b=user1'))));
    expect(results.map((result) => result.ok)).toEqual([true, false]);
    expect(choices).toHaveBeenCalledTimes(2);
  });

  it('does not load for an empty or a disabled field', async () => {
    const choices = changing();
    const form = defineFields({ a: choiceType({ choices }), b: choiceType({ choices, disabled: true }) });
    expect(await form.parse(new URLSearchParams('a=&b=x'))).toEqual({ ok: true, values: { a: null } });
    expect(choices).not.toHaveBeenCalled();
  });
});
