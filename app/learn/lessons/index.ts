import { type Message, msg } from '../../../engine/message.ts';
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

export const PARTS: { title: Message; lessons: Lesson[] }[] = [
  { title: msg`The parts of a pattern`, lessons: [...CHARACTERS, ...SHAPES] },
  { title: msg`How a match is chosen`, lessons: CHOOSING },
  { title: msg`Syntaxes and dialects`, lessons: [...DIALECTS, ...SHORTEST] },
  { title: msg`At the command line`, lessons: [...GREP, ...SED, ...AWK, ...PIPELINES, ...SYSTEMS] },
  { title: msg`Real files`, lessons: FILES },
];

export const LESSONS: Lesson[] = PARTS.flatMap(({ lessons }) => lessons);
