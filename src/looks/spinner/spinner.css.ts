import { keyframes } from '@vanilla-extract/css';

export const spin = keyframes({ to: { rotate: '1turn' } });
export const pulse = keyframes({ '50%': { opacity: 0.4 } });
