/** For each command exercise: right answers besides its solution, and near misses. */
const r = String.raw;

export const COMMAND_ANSWERS = {
  'grep-any-case': {
    right: ['grep --ignore-case timeout', 'cat app.log | grep -Fi "TIMEOUT"', "sed -n '/timeout/Ip' app.log"],
    wrong: ["grep -E 'Timeout|TIMEOUT'", 'grep -iw timeout', 'grep -i out', "grep -i 'time.*out'"],
  },
  'grep-count': {
    right: [
      "grep -v '^#' hosts | grep -c ''",
      "grep -cE '^([^#]|$)' hosts",
      'grep -c -v "^[#]" < hosts',
      "grep -v '^#' | wc -l",
    ],
    wrong: ["grep -c '^[^#]'", "grep -c '^1'", "grep -vc '^# '", "grep -c '#'", "grep -vc '^ *#'"],
  },
  'grep-either': {
    right: ['grep -w -e cat -e dog pets.txt', r`grep '\<\(cat\|dog\)\>'`, r`egrep '\b(cat|dog)\b'`],
    wrong: [
      "grep -E 'cat|dog'",
      "grep -E ' cat|^dog'",
      r`grep -E '\<cat|dog\>'`,
      "grep -E '(^| )(cat|dog)($|,)'",
    ],
  },
  'grep-tickets': {
    right: ["grep -o '#[0-9][0-9]*'", r`grep -o '#[[:digit:]]\+' changes.txt`],
    wrong: ["grep -o '#[0-9]*'", "grep -oE '#[^ ]+'", "grep -oE '#[0-9]{1,3}'", "grep -oE '#[1-9]+'"],
  },
  'quote-space': {
    right: ['grep "disk full" app.log', r`grep disk\ full app.log`, "grep -F 'disk full'"],
    wrong: ['grep disk.full', 'grep disk | grep full', "grep 'k full'", 'grep sda'],
  },
  'quote-apostrophe': {
    right: [r`grep can\'t app.log`, r`grep 'can'\''t' app.log`, `grep 'can'"'"'t'`],
    wrong: ["grep 'can't' app.log", "grep 'can.t'", "grep 'can[^n]t'", `grep "an't"`],
  },
  'quote-dollar': {
    right: [r`grep -E "\\\$[0-9]"`, 'grep "[$][0-9]" menu.txt', "grep '$[[:digit:]]'"],
    wrong: ["grep -E '$[0-9]'", r`grep '\$[^ ]'`, r`grep '\$[1-9]'`, r`grep ' \$[0-9]'`],
  },
  'quote-variable': {
    right: [`grep '^'"$city"',' cities.csv`, 'grep -E "^${city},"', 'sed -n "/^$city,/p" cities.csv'],
    wrong: ["grep '^Rome,'", 'grep ^$city, cities.csv', 'grep "^$city"', 'grep -w "^$city"'],
  },
  'sed-every': {
    right: [
      r`sed -E 's/(colo)u(r)/\1\2/g'`,
      'sed -e s,colour,color,g notes.txt',
      "sed -E 's/colou?r/color/g'",
    ],
    wrong: [
      "sed 's/colour/color/'",
      "sed 's/lour/lor/g'",
      "sed 's/colour/color/;s/colour/color/'",
      "sed -i 's/colour/color/g' notes.txt",
    ],
  },
  'sed-wrap': {
    right: ["sed 's/[0-9][0-9]*/[&]/g'", r`sed -r 's/([[:digit:]]+)/[\1]/g'`],
    wrong: ["sed 's/[0-9]*/[&]/g'", "sed -E 's/[0-9]{1,2}/[&]/g'", "sed -E 's/[1-9]+/[&]/g'"],
  },
  'sed-path': {
    right: [r`sed 's/^\/usr\/local\//\/opt\//'`, r`sed -E 's#^/usr/local(/.*)#/opt\1#' paths`],
    wrong: ["sed 's|/usr/local/|/opt/|'", "sed 's|^/usr/local|/opt|'", "sed '1s|.*|/opt/bin|'"],
  },
  'sed-date': {
    right: [
      r`sed 's,\([0-9][0-9]\)/\([0-9][0-9]\)/\([0-9]\{4\}\),\3-\2-\1,g'`,
      r`sed -E 's#\b([0-3][0-9])/([01][0-9])/([0-9]{4})\b#\3-\2-\1#g'`,
    ],
    wrong: [
      r`sed -E 's#(0[1-9]|[12][1-9]|3[01])/([0-9]{2})/([0-9]{4})#\3-\2-\1#g'`,
      r`sed -E 's#(0[1-9]|[12][0-9]|31)/([0-9]{2})/([0-9]{4})#\3-\2-\1#g'`,
      r`sed -E 's|(..)/(..)/(....)|\3-\2-\1|g'`,
      r`sed -E 's|([0-9]+)/([0-9]+)/([0-9]+)|\3-\2-\1|g'`,
      r`sed -E 's|([0-9]{2})/([0-9]{2})/([0-9]{4})|\3-\2-\1|'`,
    ],
  },
  'sed-delete': {
    right: ["grep -v '^DEBUG' app.log", "sed -n '/^DEBUG/!p'"],
    wrong: ["sed '/DEBUG/d'", "sed '/^D/d'", "sed '1d;4d'", "grep -E '^(INFO|WARN)'"],
  },
  'sed-extract': {
    right: ["grep '^version=' | sed 's/[^=]*=//'", r`sed -E '/^version=/!d; s/^version=(.*)/\1/'`],
    wrong: [
      "sed -n 's/version=//p'",
      "sed -n '2s/.*=//p'",
      "sed -n '/^version=/s/.*=//p'",
      r`grep -o '1\.4\.2'`,
    ],
  },
  'sed-except': {
    right: ["sed -e '/^#/b' -e 's/http:/https:/g'", "sed '/^[^#]/s|http:|https:|g'"],
    wrong: [
      "sed '/#/!s/http:/https:/g'",
      "sed '/^#/!s/http/https/g'",
      "sed '2!s/http:/https:/g'",
      "sed '/^h/s/http:/https:/g'",
    ],
  },
  'sed-between': {
    right: ["sed -n '/^BEGIN$/,/^END$/p' notes | grep -vxE 'BEGIN|END'", "sed -n '/^BEGIN$/,/^END$/{//!p}'"],
    wrong: [
      "sed -n '3,4p'",
      "sed '1,/^BEGIN$/d;/^END$/,$d'",
      "sed -n '/BEGIN/,/END/{/BEGIN/d;/END/d;p}'",
      "sed -n '/^BEGIN$/,/^END$/p' | sed '1d;$d'",
    ],
  },
  'awk-field': {
    right: ["grep ' A'", `awk 'substr($2, 1, 1) == "A" { print $0 }'`, "sed -n '/^[^ ]*  *A/p'"],
    wrong: ["awk '/^A/'", "awk '$2 ~ /^[Aa]/'", "awk '$2 ~ /^A/ { print $1, $2, $3 }'"],
  },
  'awk-whole-field': {
    right: [
      "awk 'length($3) == 2 { print $2 }'",
      "awk '$3 >= 10 && $3 < 100 { print $2 }'",
      "grep -E ' [0-9]{2}$' | tr -s ' ' | cut -d' ' -f2",
      r`sed -nE 's/^[^ ]+ +([^ ]+) +[0-9]{2}$/\1/p'`,
    ],
    wrong: [
      "awk '$3 ~ /^[0-9][0-9]/ { print $2 }'",
      "awk '$3 ~ /[0-9][0-9]$/ { print $2 }'",
      "awk '/ [0-9][0-9]?$/ && $3 != 5 { print $2 }'",
    ],
  },
  'awk-separator': {
    right: [
      "tr ';' , | cut -d, -f2 | sed 's/^ *//'",
      r`sed -E 's/^[^,;]*[,;] *([^,;]*).*/\1/'`,
      "awk '{ split($0, f, /(,|;) */); print f[2] }'",
    ],
    wrong: ["awk -F'[,;]' '{ print $2 }'", "awk -F'[,; ]+' '{ print $2 }'", "awk -F'[,;] ?' '{ print $2 }'"],
  },
  'awk-replace': {
    right: [
      `awk '{ gsub("[^0-9]", "", $2) } 1'`,
      r`sed -E ':a; s/^([^ ]* [0-9]*)-/\1/; ta'`,
      `awk '{ p = $2; gsub(/-/, "", p); print $1, p, $3 }'`,
    ],
    wrong: [`awk '{ sub(/-/, "", $2); print }'`, `awk '{ gsub(/-/, ""); print }'`, `awk 'gsub(/-/, "", $2)'`],
  },
  'pipe-distinct': {
    right: [
      `awk -F'[ =]' '$1 == "fail" { print $3 }' | sort | uniq`,
      r`sed -nE 's/^fail user=([a-z]+).*/\1/p' | sort -u`,
      `awk '/^f/ { seen[substr($2, 6)] } END { for (name in seen) print name }' | sort`,
      "grep -o '^fail [^ ]*' | sort -u | cut -d= -f2",
    ],
    wrong: [
      "grep '^fail' | cut -d' ' -f2 | cut -d= -f2 | uniq | sort",
      "grep '^fail' | cut -d' ' -f2 | cut -d= -f2 | tail -2",
      "grep -w fail | cut -d' ' -f2 | cut -d= -f2 | sort -u",
    ],
  },
  'pipe-count': {
    right: [
      "cut -d' ' -f2 | sort -u | grep -c .",
      "awk '!seen[$2]++' | wc -l",
      "awk '{ seen[$2] } END { print length(seen) }'",
      "sort -u -k2,2 | sed -n '$='",
    ],
    wrong: [
      "cut -d' ' -f1,2 | sort -u | wc -l",
      "cut -d' ' -f2 | uniq -u | wc -l",
      "cut -d' ' -f2 | sort | uniq -u | wc -l",
    ],
  },
  'pipe-largest': {
    right: [
      "grep -oE '[0-9]+' | sort -n | tail -3 | sort -rn",
      'sort -t= -k3,3nr | head -3 | cut -d= -f3',
      "awk -F= '{ print $NF }' | sort -gr | sed 3q",
      "tr -cd '0-9\\n' | sort -n | tac | awk 'NR <= 3'",
    ],
    wrong: [
      'cut -d= -f3 | sort -r | head -3',
      'cut -d= -f3 | sort -rn | head -n -2',
      'cut -d= -f3 | sort -rn | uniq | head -3',
    ],
  },
  'pipe-most': {
    right: [
      "awk -F'[ =]' '++n[$3] > most { most = n[$3]; who = $3 } END { print who }'",
      "grep -o 'user=[a-z]*' | sort | uniq -c | sort -n | tail -n 1 | cut -d= -f2",
      "awk '{ n[$2]++ } END { for (u in n) print n[u], u }' | sort -k1,1nr -k2 | sed 's/.*=//; q'",
    ],
    wrong: [
      "head -1 | cut -d' ' -f2 | cut -d= -f2",
      "cut -d' ' -f2 | sort | uniq -c | tail -1 | cut -d= -f2",
      "awk '{ n[$2]++ } END { for (u in n) print n[u], u }' | sort -r | head -1 | cut -d= -f2",
    ],
  },
  'portable-digits': {
    right: ["grep '[0-9][0-9][0-9]'", r`grep '[[:digit:]]\{3\}' rooms.txt`],
    wrong: [r`grep -P '\d{3}'`, "grep -E '[0-9]{3}$'", "grep -E '[0-9]+'"],
  },
  'portable-bar': {
    right: ["sed -e '/^DEBUG/d' -e '/^TRACE/d'", "grep -Ev '^DEBUG|^TRACE' app.log"],
    wrong: [r`sed '/^\(DEBUG\|TRACE\)/d'`, "sed -E '/^DEBUG|TRACE/d'", "sed '/^[DT]/d'"],
  },
  'portable-trim': {
    right: ["sed 's/[[:space:]]*$//'", r`sed 's/[[:blank:]]\{1,\}$//' list.txt`],
    wrong: [r`sed 's/[[:blank:]]\+$//'`, r`sed 's/\s*$//'`, "sed 's/ *$//'", r`sed -E 's/[ \t]+$//'`],
  },
  'portable-word': {
    right: [
      r`sed -E 's/(^|[^A-Za-z0-9_])cat($|[^A-Za-z0-9_])/\1dog\2/'`,
      r`sed 's/.*/ & /;s/\([^[:alnum:]_]\)cat\([^[:alnum:]_]\)/\1dog\2/;s/^ //;s/ $//'`,
    ],
    wrong: [
      r`sed 's/\<cat\>/dog/'`,
      r`sed -E 's/(^|[^[:alnum:]_])cat([^[:alnum:]]|$)/\1dog\2/'`,
      "sed 's/[[:<:]]cat[[:>:]]/dog/'",
      r`sed -E 's/(^| )cat($|\.)/\1dog\2/'`,
      r`sed -E 's/(^|[^a-z])cat($|[^a-z])/\1dog\2/'`,
    ],
  },
  'log-addresses': {
    right: ["grep -o '^[^ ]*' access.log", "grep -oE '^[0-9.]+'", r`sed -E 's/^([^ ]+) .*/\1/'`],
    wrong: ["grep -oE '[0-9]+([.][0-9]+){3}'", "sed -E 's/ (GET|POST).*//'", "grep -oE '^[0-9]{3}[0-9.]+'"],
  },
  'log-errors': {
    right: ["grep ' 5[0-9][0-9] ' access.log", "grep -E '^([^ ]+ ){3}5'", "sed -n '/ 5.. /p'"],
    wrong: ["grep ' 5[0-9][0-9]'", "grep ' 50[0-9] '", "grep '5[0-9][0-9] '", "grep -E ' (500|503) '"],
  },
  'log-missing': {
    right: [
      r`grep ' 404 ' access.log | sed -E 's/^([^ ]*) [A-Z]* ([^ ]*).*/\2 \1/'`,
      r`sed -n 's/\(.*\) .* \(.*\) 404 .*/\2 \1/p'`,
    ],
    wrong: [
      r`sed -nE 's/^([^ ]+) GET ([^ ]+) 404 .*/\2 \1/p'`,
      r`grep ' 404' | sed -E 's/^([^ ]*) [A-Z]* ([^ ]*).*/\2 \1/'`,
      r`sed -nE 's/^([^ ]+) [^ ]+ ([a-z/]+) 404 .*/\2 \1/p'`,
    ],
  },
  'csv-team': {
    right: ["grep '^[^,]*,dev,' staff.csv", "sed -n '1d;/,dev,/p'"],
    wrong: ['grep -w dev', "grep 'dev,'", "grep ',$'", "grep ',dev,$'"],
  },
  'csv-swap': {
    right: [r`sed -E 's/(.*),(.*),/\2,\1,/'`, r`sed 's/\([^,]*,\)\([^,]*,\)/\2\1/' staff.csv`],
    wrong: [
      r`sed -E 's/^([^,]+),([^,]+)/\2,\1/'`,
      r`sed -E 's/^([A-Za-z ]*),([a-z]*)/\2,\1/'`,
      r`sed -E 's/([^,]*),([^,]*)/\2,\1/2'`,
    ],
  },
  'csv-mail': {
    right: ["grep @ staff.csv | sed 's/,.*,/ </; s/$/>/'", r`sed -e 1d -e '/,$/d' -e 's/,.*,\(.*\)/ <\1>/'`],
    wrong: [
      r`sed -nE 's/^([^,]*),[^,]*,(.+)/\1 <\2>/p'`,
      r`sed -nE '1d; s/^([^,]*),[a-z]+,(.+)/\1 <\2>/p'`,
      r`sed -nE '1d; s/^([^,]*),[^,]*,(.*)/\1 <\2>/p'`,
    ],
  },
  'config-live': {
    right: ["sed '/^ *#/d; /^ *$/d' app.ini", "grep '^[[:space:]]*[^#[:space:]]'"],
    wrong: ["grep -v '#' | grep .", "grep '^[^# ]'", "grep -vE '^ *#|^$'"],
  },
  'config-value': {
    right: ["grep -E '^ *port *=' | sed 's/[^=]*= *//'", r`sed -nE 's/^\s*port\s*=\s*(.*)/\1/p' app.ini`],
    wrong: [
      "sed -n 's/^port *= *//p'",
      "sed -n 's/^ *port.*= *//p'",
      "sed -nE 's/^ *port ?= ?//p'",
      "grep -w port | grep -oE '[0-9]+'",
    ],
  },
  'config-set': {
    right: [
      r`sed '/^\[server\]$/,/^\[/{/^ *port *=/s/[0-9][0-9]*/9090/;}'`,
      r`sed -E '/^[[]server]/,/^[[]/ s/^(\s*port\s*=\s*)[0-9]+/\19090/'`,
    ],
    wrong: [
      "sed 's/8080/9090/'",
      r`sed -E '/^\[server]/,$s/^( *port *= *).*/\19090/'`,
      r`sed '/^\[server]/,/^\[/s/^ *port *=.*/port=9090/'`,
      r`sed -E '/server/,/^\[/s/^( *port *= *).*/\19090/'`,
    ],
  },
};
