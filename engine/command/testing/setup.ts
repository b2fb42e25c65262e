/** Tests read commands without waiting, so those that can meet a command get every tool beforehand. */
import { expect } from 'vitest';

if (/[\\/](command|worker|learn|view)[\\/]/.test(expect.getState().testPath)) await import('../index.ts');
