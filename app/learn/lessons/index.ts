import { AWK } from './awk.ts';
import { CHARACTERS } from './characters.ts';
import { CHOOSING } from './choosing.ts';
import { DIALECTS } from './dialects.ts';
import { FILES } from './files.ts';
import { GREP } from './grep.ts';
import { PIPELINES } from './pipelines.ts';
import { SED } from './sed.ts';
import { SHAPES } from './shapes.ts';
import { SHORTEST } from './shortest.ts';
import { SYSTEMS } from './systems.ts';
import type { Lesson } from './types.ts';

export const PARTS: { title: string; lessons: Lesson[] }[] = [
  { title: 'What a pattern can say', lessons: [...CHARACTERS, ...SHAPES] },
  { title: 'How a match is chosen', lessons: CHOOSING },
  { title: 'Other spellings', lessons: [...DIALECTS, ...SHORTEST] },
  { title: 'At the command line', lessons: [...GREP, ...SED, ...AWK, ...PIPELINES, ...SYSTEMS] },
  { title: 'Real files', lessons: FILES },
];

export const LESSONS: Lesson[] = PARTS.flatMap(({ lessons }) => lessons);
