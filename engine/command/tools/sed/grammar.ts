/** The options that each sed has. */
import type { Grammar } from '../../pipeline/getopt.ts';
import type { Quirk } from '../../pipeline/quirks.ts';

const COMMON_NAMES = {
  expression: 'e:',
  file: 'f:',
  help: 'help',
  'in-place': 'i::',
  quiet: 'n',
  'regexp-extended': 'E',
  silent: 'n',
  version: 'version',
};

export const SED_GRAMMAR: Quirk<Grammar> = {
  gnu: {
    short: 'bsnrzuEe:f:l:i::',
    long: {
      ...COMMON_NAMES,
      binary: 'b',
      debug: 'debug',
      'follow-symlinks': 'follow-symlinks',
      'line-length': 'l:',
      'null-data': 'z',
      posix: 'posix',
      sandbox: 'sandbox',
      separate: 's',
      unbuffered: 'u',
      'zero-terminated': 'z',
    },
    permutes: true,
  },
  macos: { short: 'EHI:ae:f:i:lnru', long: {}, permutes: false },
  alpine: { short: 'i::rEne:f:', long: COMMON_NAMES, permutes: true },
};
