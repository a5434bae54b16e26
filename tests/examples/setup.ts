import { pack } from '../../scripts/lib/packed.ts';

export default function setup(): void {
  pack();
}
