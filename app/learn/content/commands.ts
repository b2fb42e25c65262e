import type { CommandDemo } from './types.ts';

export const COMMANDS: CommandDemo[] = [
  {
    title: 'Failed logins',
    note: 'Click in sed’s pattern: the subject shows only the lines that grep lets through.',
    command: String.raw`grep Failed auth.log | sed -E 's/.* for ([a-z]+) from ([0-9.]+).*/\2 \1/'`,
    subject: [
      'sshd[812]: Failed password for root from 203.0.113.7 port 4011',
      'sshd[815]: Accepted publickey for ada from 198.51.100.23 port 4012',
      'sshd[820]: Failed password for admin from 203.0.113.9 port 4013',
    ].join('\n'),
    prints: '203.0.113.7 root\n203.0.113.9 admin\n',
  },
  {
    title: 'One section of a file',
    note: 'A range selects the lines. Click a line of the output to see each command that ran on it.',
    command: String.raw`sed -n '/^\[server]/,/^$/s/ *= */=/p' app.ini`,
    subject: '[client]\nport = 80\n\n[server]\nhost = example.org\nport  =  8080\n\n[log]\nlevel = 2\n',
    prints: 'host=example.org\nport=8080\n',
  },
  {
    title: 'Joining continued lines',
    note: 'N adds the next line to the pattern space, and t loops. Steps, under Output, shows each turn.',
    command: String.raw`sed -e :a -e '/\\$/N; s/\\\n *//; ta'`,
    subject: 'cc -O2 \\\n   -Wall \\\n   main.c\n./a.out\n',
    prints: 'cc -O2 -Wall main.c\n./a.out\n',
  },
  {
    title: 'The shell gets there first',
    note: 'Without quotes, grep never sees the backslash. Take the fix, and one line goes.',
    command: String.raw`ls | grep \.txt$`,
    subject: 'notes.txt\nplaintxt\nphoto.png\n',
    prints: 'notes.txt\nplaintxt\n',
  },
];
