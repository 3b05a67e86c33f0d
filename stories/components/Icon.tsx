import type { ReactElement } from 'react';

export type IconName = 'check' | 'plus' | 'download' | 'trash' | 'search' | 'folder' | 'file' | 'previous' | 'next';

const paths: Record<IconName, string> = {
  check: 'M5 12.5l4.5 4.5L19 7.5',
  plus: 'M12 5v14M5 12h14',
  download: 'M12 4v11M7.5 10.5L12 15l4.5-4.5M5 20h14',
  trash: 'M4 7h16M9.5 4h5M6.5 7l1 13h9l1-13M10.5 11v5M13.5 11v5',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20 20',
  folder: 'M3.5 5.5h6l2 2.5h9v11h-17z',
  file: 'M6 3.5h8l4.5 4.5v12.5H6zM13.5 3.5v5h5',
  previous: 'M14.5 6l-6 6 6 6',
  next: 'M9.5 6l6 6-6 6',
};

export function Icon({ name, size = 16 }: { name: IconName; size?: number }): ReactElement {
  return (
    <svg className="ds-icon" width={size} height={size} viewBox="0 0 24 24" aria-hidden>
      <path d={paths[name]} />
    </svg>
  );
}
