// The primitive's own positioning props, declared again for their documentation.

export interface CollisionProps {
  /** Moves the panel along its anchor, in pixels. */
  alignOffset?: number;
  /**
   * Flips and shifts the panel to keep it on screen.
   * @default true
   */
  avoidCollisions?: boolean;
  /**
   * The least distance from the edge of the screen, in pixels.
   * @default 10
   */
  collisionPadding?: number | Partial<Record<'top' | 'right' | 'bottom' | 'left', number>>;
}

export interface SideProps {
  /**
   * The side of the trigger to open on, if there is room.
   * @default 'bottom'
   */
  side?: 'top' | 'right' | 'bottom' | 'left';
  /**
   * The gap from the trigger, in pixels.
   * @default 4
   */
  sideOffset?: number;
  /**
   * Which part of the panel lines up with the trigger.
   * @default 'start'
   */
  align?: 'start' | 'center' | 'end';
}
