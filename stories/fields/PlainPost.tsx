import { useEffect, useState, type ReactElement } from 'react';
import { renderToReadableStream } from 'react-dom/server';

interface PlainPostProps {
  /** What a server would render: at first with no data, and then for each POST. */
  answer: (data?: FormData) => Promise<ReactElement>;
}

async function toHTML(page: ReactElement): Promise<string> {
  // A boundary that React moves out of its place takes a script to put back.
  const stream = await renderToReadableStream(page, { progressiveChunkSize: Infinity });
  await stream.allReady;
  return new Response(stream).text();
}

/** Stands in for a server. The form is plain HTML that no script runs, and each submission replaces it. */
export function PlainPost({ answer }: PlainPostProps) {
  const [data, setData] = useState<FormData>();
  const [html, setHTML] = useState('');
  useEffect(() => void answer(data).then(toHTML).then(setHTML), [answer, data]);
  return (
    <div
      dangerouslySetInnerHTML={{ __html: html }}
      onSubmit={(event) => {
        event.preventDefault();
        setData(new FormData(event.target as HTMLFormElement));
      }}
    />
  );
}
