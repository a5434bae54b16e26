'use client';

import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { Text } from '../Text/Text.tsx';
import { details, item, preview } from './FileField.css.ts';

const FILE_ICON = 'M5.2.8H2.6a.8.8 0 0 0-.8.8v5.8a.8.8 0 0 0 .8.8h3.8a.8.8 0 0 0 .8-.8V2.8zm0 0v2h2';
const REFUSED_ICON = 'M4.5.8a3.7 3.7 0 1 0 0 7.4 3.7 3.7 0 0 0 0-7.4zm0 2v1.9m0 1.4v.1';

/** The picture itself if the browser can show it, or else an icon. */
function Preview({ file, isRefused }: { file: File; isRefused: boolean }): ReactElement {
  const [image, setImage] = useState<HTMLImageElement | null>(null);
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    if (!image) return undefined;
    try {
      const url = URL.createObjectURL(file);
      image.setAttribute('src', url);
      return () => URL.revokeObjectURL(url);
    } catch {
      // Under jsdom the function is missing, or refuses jsdom's own files.
      return undefined;
    }
  }, [image, file]);

  const className = `dz-FileField-Preview ${preview}`;
  if (file.type.startsWith('image/') && !isRefused && !hasFailed)
    return <img ref={setImage} alt="" className={className} onError={() => setFailed(true)} />;
  return (
    <span className={className} data-accent-color={isRefused ? 'red' : 'gray'}>
      {strokeIcon(isRefused ? REFUSED_ICON : FILE_ICON, 0.6, { width: '50%', height: '50%' })}
    </span>
  );
}

interface ItemProps {
  file: File;
  isRefused?: boolean;
  /** The line under the name: the size, or why the file was refused. */
  note: string;
  progress?: ReactNode;
  /** The button at the end. */
  children?: ReactNode;
}

/** One row of the list. */
export function Item({ file, isRefused = false, note, progress, children }: ItemProps): ReactElement {
  return (
    <li className={`dz-FileField-Item ${item}`} data-refused={isRefused ? '' : undefined}>
      <Preview file={file} isRefused={isRefused} />
      <div className={`dz-FileField-Details ${details}`}>
        <Text as="div" size="2" className="dz-FileField-Name">
          <bdi translate="no">{file.name}</bdi>
        </Text>
        <Text as="div" size="1" color={isRefused ? 'red' : 'gray'} className="dz-FileField-Note">
          <bdi>{note}</bdi>
        </Text>
        {progress}
      </div>
      {children}
    </li>
  );
}
