import type { Driver } from '../screens/user.ts';

export interface Size {
  width: number;
  height: number;
}

/** A running browser with one page, whichever protocol drives it. */
export interface Browser extends Omit<Driver, 'onCheckpoint'> {
  version: string;
  open: (url: string) => Promise<unknown>;
  /** Sets the size of the page, which may take a moment to follow. */
  resize: (size: Size) => Promise<void>;
  /** The window's contents as a PNG. */
  screenshot: () => Promise<Buffer>;
  close: () => Promise<void>;
}
