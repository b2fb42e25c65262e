/** Right answers that go another way than the solution: in awk, with the filters, or with another tool. */
import { answers } from './answers.ts';

export const OTHER_STYLES = {
  'grep-any-case': answers`
    awk 'tolower($0) ~ /timeout/'
    awk 'index(toupper($0), "TIMEOUT")' app.log
    sed '/[Tt][Ii][Mm][Ee][Oo][Uu][Tt]/!d'
    grep -P '(?i)timeout'`,
  'grep-count': answers`
    awk '!/^#/ { n++ } END { print n + 0 }'
    cut -c1 hosts | grep -vc '#'
    sed '/^#/d' | wc -l
    awk 'substr($0, 1, 1) != "#"' | awk 'END { print NR }'`,
  'grep-either': answers`
    awk '/(^|[^[:alnum:]_])(cat|dog)([^[:alnum:]_]|$)/'
    awk -F'[^A-Za-z0-9_]+' '{ for (i = 1; i <= NF; i++) if ($i == "cat" || $i == "dog") { print; next } }'
    sed -nE '/\<(cat|dog)\>/p'`,
  'grep-tickets': answers`
    awk '{ while (match($0, /#[0-9]+/)) { print substr($0, RSTART, RLENGTH); $0 = substr($0, RSTART + RLENGTH) } }'
    grep -oP '#\d+'
    sed 's/#/\n#/g' | sed -nE 's/^(#[0-9]+).*/\1/p'
    grep -o '#[0-9]*' | grep -vx '#'`,
  'quote-space': answers`
    awk '/disk full/'
    awk 'index($0, "disk full")'
    sed -n '/disk full/p'`,
  'quote-apostrophe': answers`
    awk "/can't/"
    awk '/can\047t/'
    sed "/can't/!d"`,
  'quote-dollar': answers`
    awk '/\$[0-9]/'
    sed -n '/[$][0-9]/p'
    grep -F '$' | grep '\$[0-9]'`,
  'quote-variable': answers`
    awk -F, -v c="$city" '$1 == c'
    awk "/^$city,/" cities.csv
    grep -x "$city,.*"`,
  'sed-every': answers`
    awk '{ gsub(/colour/, "color"); print }'
    awk -F colour -v OFS=color '{ $1 = $1 } 1'
    sed ':a; s/colour/color/; ta'`,
  'sed-wrap': answers`
    awk '{ gsub(/[0-9]+/, "[&]") } 1'
    awk '{ print gensub(/([0-9]+)/, "[\\1]", "g") }'
    sed 's/[0-9]\+/[\0]/g'`,
  'sed-path': answers`
    awk '{ sub("^/usr/local/", "/opt/") } 1'
    awk 'index($0, "/usr/local/") == 1 { $0 = "/opt/" substr($0, 12) } { print }'
    sed '\|^/usr/local/|s|usr/local|opt|'`,
  'sed-date': answers`
    awk '{ print gensub(/([0-9]{2})\/([0-9]{2})\/([0-9]{4})/, "\\3-\\2-\\1", "g") }'
    sed -E 's#\<(0[1-9]|[12][0-9]|3[01])/(0[1-9]|1[0-2])/([1-9][0-9]{3})\>#\3-\2-\1#g'`,
  'sed-delete': answers`
    awk '!/^DEBUG/'
    awk 'substr($0, 1, 5) != "DEBUG"'`,
  'sed-extract': answers`
    grep '^version=' | cut -d= -f2-
    grep '^version=' | cut -c9-
    awk 'sub(/^version=/, "")'`,
  'sed-except': answers`
    awk '!/^#/ { gsub(/http:/, "https:") } 1'
    sed -E '/^#/b; s/(http):/\1s:/g'`,
  'sed-between': answers`
    awk '/^END$/ { f = 0 } f; /^BEGIN$/ { f = 1 }'
    awk '$0 == "BEGIN", $0 == "END"' | grep -vx -e BEGIN -e END
    sed '/^BEGIN$/,/^END$/!d; //d'`,
  'portable-digits': answers`
    awk '/[0-9][0-9][0-9]/'
    sed -En '/[0-9]{3}/p'`,
  'portable-bar': answers`
    awk '!/^(DEBUG|TRACE)/'
    grep -v '^DEBUG' | grep -v '^TRACE'`,
  'portable-trim': answers`
    awk '{ sub(/[ \t]+$/, ""); print }'
    rev | sed 's/^[[:blank:]]*//' | rev`,
  'portable-word': answers`
    awk '{ s = " " $0 " "; if (match(s, /[^A-Za-z0-9_]cat[^A-Za-z0-9_]/)) $0 = substr($0, 1, RSTART - 1) "dog" substr($0, RSTART + 3); print }'`,
  'log-addresses': answers`
    awk '{ print $1 }'
    cut -d' ' -f1 access.log
    tr ' ' '\t' < access.log | cut -f1
    grep -oE '^([0-9]{1,3}\.){3}[0-9]{1,3}'`,
  'log-errors': answers`
    awk '$4 >= 500 && $4 <= 599'
    awk '$4 ~ /^5/'
    awk 'int($(NF - 1) / 100) == 5'`,
  'log-missing': answers`
    awk '$4 == 404 { print $3, $1 }'
    awk '/ 404 / { printf "%s %s\n", $3, $1 }'
    grep ' 404 ' | cut -d' ' -f1,3 | sed -E 's/(.*) (.*)/\2 \1/'`,
  'csv-team': answers`
    awk -F, '$2 == "dev"'
    awk -F, 'NR > 1 && $2 ~ /^dev$/'
    tail -n +2 staff.csv | grep -F ,dev,`,
  'csv-swap': answers`
    awk -F, '{ print $2 "," $1 "," $3 }'
    awk 'BEGIN { FS = OFS = "," } { t = $1; $1 = $2; $2 = t; print }'`,
  'csv-mail': answers`
    awk -F, 'NR > 1 && $3 != "" { print $1 " <" $3 ">" }'
    awk -F, '$3 ~ /@/ { printf "%s <%s>\n", $1, $3 }'
    tail -n +2 | cut -d, -f1,3 | grep -v ',$' | sed 's/,/ </; s/$/>/'
    grep -vx 'name,team,email' | sed -nE 's/,.*,(.+)/ <\1>/p'`,
  'config-live': answers`
    awk 'NF && $1 !~ /^#/'
    grep -v '^ *#' | grep '[^ ]'`,
  'config-value': answers`
    awk 'sub(/^ *port *= */, "")'
    grep '^ *port *=' | cut -d= -f2- | sed 's/^ *//'`,
  'config-set': answers`
    awk '/^\[/ { s = $0 } s == "[server]" && /^ *port *=/ { sub(/[0-9]+/, 9090) } 1'
    awk '/^\[/ { on = /^\[server\]/ } on && /^ *port *=/ { sub(/[0-9]+$/, "9090") } { print }'
    sed -E '/^\[/h; G; s/^( *port *= *)[0-9]+(\n\[server])$/\19090\2/; s/\n.*//'`,
};
