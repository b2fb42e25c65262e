import { msg } from '../../../engine/message.ts';
import type { CommandDemo } from './types.ts';

export const COMMANDS: CommandDemo[] = [
  {
    title: msg`Failed logins`,
    note: msg`Click in sed’s regex. The subject then shows only the lines that grep prints.`,
    command: String.raw`grep Failed auth.log | sed -E 's/.* for ([a-z]+) from ([0-9.]+).*/\2 \1/'`,
    subject: [
      'sshd[812]: Failed password for root from 203.0.113.7 port 4011',
      'sshd[815]: Accepted publickey for ada from 198.51.100.23 port 4012',
      'sshd[820]: Failed password for admin from 203.0.113.9 port 4013',
    ].join('\n'),
    prints: '203.0.113.7 root\n203.0.113.9 admin\n',
  },
  {
    title: msg`One section of a file`,
    note: msg`An address range selects the lines. Click a line of the output to see each command that ran on that line.`,
    command: String.raw`sed -n '/^\[server]/,/^$/s/ *= */=/p' app.ini`,
    subject: '[client]\nport = 80\n\n[server]\nhost = example.org\nport  =  8080\n\n[log]\nlevel = 2\n',
    prints: 'host=example.org\nport=8080\n',
  },
  {
    title: msg`Joining continued lines`,
    note: msg(
      '`N` adds the next line to the pattern space, and `t` jumps back to the start. To see each round, choose Steps in the Output tab.',
    ),
    command: String.raw`sed -e :a -e '/\\$/N; s/\\\n *//; ta'`,
    subject: 'cc -O2 \\\n   -Wall \\\n   main.c\n./a.out\n',
    prints: 'cc -O2 -Wall main.c\n./a.out\n',
  },
  {
    title: msg`The shell removes a backslash`,
    note: msg`Without quotes, the shell removes the backslash before grep sees it. Apply the fix, and grep prints one line fewer.`,
    command: String.raw`ls | grep \.txt$`,
    subject: 'notes.txt\nplaintxt\nphoto.png\n',
    prints: 'notes.txt\nplaintxt\n',
  },
];
