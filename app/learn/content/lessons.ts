import { ADVANCED } from './advanced.ts';
import { BASICS } from './basics.ts';
import type { Lesson } from './types.ts';

export const LESSONS: Lesson[] = [...BASICS, ...ADVANCED];
