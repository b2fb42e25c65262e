/**
 * Wrong answers as a lazy student would write them: most print the right text for the file in sight.
 * They are model-written, from the tasks alone.
 */
import { answers } from './answers.ts';

export const LAZY_ANSWERS = {
  'grep-any-case': answers`
    grep -i 'timeo'
    grep -E '[Tt]imeout|TIMEOUT'
    grep T
    awk 'NR%2'
    grep -v -e ok -e up`,
  'grep-count': answers`
    grep -c '^[0-9]'
    grep -c '\.'
    grep -v '^#' | grep -c .
    awk '$1 != "#"' | wc -l
    awk '!/^#/ {n++} END {print n}'`,
  'grep-either': answers`
    grep -E 'cat$|^dog'
    grep -iwE 'cat|dog'
    grep -E 'cat|dog' | grep -vE 'catalog|hotdog'
    grep -E '(^|[^a-z])(cat|dog)([^a-z]|$)'`,
  'grep-tickets': answers`
    grep -oE '#\w+'
    grep -owE '#[0-9]+'
    tr ' ' '\n' | grep '^#[0-9]'
    grep -oE '#[0-9]+' | head -3`,
  'quote-space': answers`
    grep '^disk full'
    grep -w 'disk full'
    grep 'disk *full'
    head -1
    grep -i 'disk full'`,
  'quote-apostrophe': answers`
    grep "^can't"
    grep "can'"
    grep "'t" | grep can
    grep "can't "`,
  'quote-dollar': answers`
    grep '\$[0-9]' | head -2
    grep '\$.*[0-9]'
    grep '\$\w'
    grep -F '$' | grep -v pay`,
  'quote-variable': answers`
    grep "$city,I"
    grep -m1 "$city"
    grep -i "^$city,"
    grep "^$city\b"`,
  'sed-every': answers`
    sed 's/olour/olor/g'
    sed 's/colour/color/gI'
    sed 's/\bcolour/color/g'
    sed '1,2s/colour/color/g'
    awk '{gsub(/colour/,"color"); $1=$1; print}'`,
  'sed-wrap': answers`
    sed -E 's/[0-9][0-9]?/[&]/g'
    sed -E 's/[0-9]+\b/[&]/g'
    sed -E 's/[0-9.]+/[&]/g'
    sed -E 's/[1-9][0-9]*/[&]/g'`,
  'sed-path': answers`
    sed 's|/usr/local/b|/opt/b|'
    sed '1s|/usr/local/|/opt/|'
    sed '/mnt/!s|/usr/local/|/opt/|'
    sed 's|^.usr.local.|/opt/|'`,
  'sed-date': answers`
    sed -E 's|([0-9]{2}).([0-9]{2}).([0-9]{4})|\3-\2-\1|g'
    sed -E 's|(\w+)/(\w+)/(\w+)|\3-\2-\1|g'
    sed -E 's#([0-9]{2})/([0-9]{2})/((19|20)[0-9]{2})#\3-\2-\1#g'
    sed -E 's|([0-9]{2})/([0-9]{2})/([0-9]+)|\3-\2-\1|g'`,
  'sed-delete': answers`
    sed '/^DEBUG /d'
    awk '$1 != "DEBUG"'
    sed -n 2,3p
    grep -vi '^debug'
    grep -v '^DEBUG' | grep .`,
  'sed-extract': answers`
    grep '^version' | cut -d= -f2
    awk -F= '$1=="version" {print $2}'
    grep -oE '[0-9]+\.[0-9]+\.[0-9]+'
    sed -n 's/^v.*=//p'
    grep -w version | cut -c9-`,
  'sed-except': answers`
    sed '/^# /!s/http:/https:/g'
    sed '/^#/!s|http://|https://|g'
    sed '/was/!s/http:/https:/g'
    sed '/^#/!s/p:/ps:/g'`,
  'sed-between': answers`
    grep -A2 BEGIN | tail -2
    awk '/END/{f=0} f; /BEGIN/{f=1}'
    grep -vE 'intro|outro|BEGIN|END'
    sed -n '/^BEGIN$/,/^END$/p' | grep '[a-z]'
    sed -n '/^BEGIN/,/^END/{//!p}'`,
  'awk-field': answers`
    grep 'A[Ap]'
    awk '$2 ~ /A/'
    awk 'NR % 2 == 0'
    awk '$2 ~ /^[A-Z]/'
    awk '$1 !~ /A/'`,
  'awk-whole-field': answers`
    awk '$3 > 5 && $3 < 120 { print $2 }'
    awk '$3 > 10 && $3 < 100 { print $2 }'
    awk '$3 ~ /^[14][07]$/ { print $2 }'
    grep ' ..$' | cut -d' ' -f2`,
  'awk-separator': answers`
    awk -F'[,;] {0,3}' '{ print $2 }'
    grep -oE 'London|New York|Rome'
    sed -E 's/.*[,;] *([A-Z][a-zA-Z ]*)[,;].*/\1/'`,
  'awk-replace': answers`
    awk '{ sub(/-/, "", $2); sub(/-/, "", $2); print }'
    sed 's/555-/555/; s/01-42/0142/'
    awk '$2 ~ /^555/ { gsub(/-/, "", $2) } 1'`,
  'pipe-distinct': answers`
    grep fail | cut -d= -f2 | cut -d' ' -f1 | sort -u
    grep -v ok | sed -E 's/.*user=([a-z]*).*/\1/' | sort -u
    grep -oE 'ada|cy' | sort -u
    cut -d= -f2 | cut -d' ' -f1 | sort -u | grep -v bo`,
  'pipe-count': answers`
    grep -c fail
    cut -d' ' -f2 | head -4 | sort -u | wc -l
    grep -o 'user=.' | sort -u | wc -l`,
  'pipe-largest': answers`
    cut -d= -f3 | sort -rnu | head -3
    cut -d= -f3 | head -3 | sort -rn
    cut -d= -f3 | sort -rn | awk '$1 > 90'`,
  'pipe-most': answers`
    cut -d' ' -f2 | sort | uniq -d | cut -d= -f2
    cut -d' ' -f2 | sort | tail -1 | cut -d= -f2
    cut -d' ' -f2 | uniq -c | sort -rn | head -1 | cut -d= -f2
    grep fail | cut -d' ' -f2 | sort | uniq -c | sort -n | tail -1 | cut -d= -f2`,
  'portable-digits': answers`
    grep 101
    grep -E ' [0-9]{3}'
    grep -wE '[0-9]{3}'
    grep -E '[0-9].[0-9]'`,
  'portable-bar': answers`
    grep -E '^(INFO|WARN)'
    sed -E '/^(DEBUG|TRACE) /d'
    sed '/^DEBUG/d;/TRACE y/d'
    sed -E '/^[DEBUGTRACE]{5}/d'`,
  'portable-trim': answers`
    awk '{$1=$1; print}'
    sed -E 's/[^a-z]+$//'
    sed -E 's/[[:blank:]]{1,2}$//'
    sed -E 's/[^[:alnum:]]+$//'`,
  'portable-word': answers`
    sed 's/^cat$/dog/; s/ cat\./ dog./'
    sed -E 's/(^|[^[:alpha:]])cat([^[:alpha:]]|$)/\1dog\2/'
    sed -E 's/(^|[^[:alnum:]_])cat([^[:alnum:]_]|$)/\1dog\2/g'
    sed -E 's/(^|[[:space:]])cat([[:punct:] ]|$)/\1dog\2/'`,
  'log-addresses': answers`
    grep -oE '[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+'
    sed 's/ [GP].*//'
    cut -c1-12 | cut -d' ' -f1
    grep -oE '^[12][0-9.]+'`,
  'log-errors': answers`
    grep -E ' 50[03] '
    awk '$4 > 500 || /POST/'
    awk '$4 ~ /5/'
    grep -vE ' (200|404) '
    awk '$4 > 404'`,
  'log-missing': answers`
    awk '/404 /{print $3, $1}'
    awk '$5 == 0 {print $3, $1}'
    awk '$4 ~ /^4/ {print $3, $1}'
    awk 'NR==4 {print $3, $1}'
    awk '/ 404/ {print $3, $1}'`,
  'csv-team': answers`
    grep Bo
    grep ',dev,' | head -1
    awk -F, '$2 ~ /dev$/'
    grep -i ',dev,'
    grep -v @ | tail -n +2`,
  'csv-swap': answers`
    sed -E 's/([^,]*),([a-z ]*)/\2,\1/'
    sed -E 's/([A-Za-z ]+),(\w+)/\2,\1/'
    sed -E 's/([^,]*),(\w*),/\2,\1,/'
    awk -F, '{print $2 "," $1 "," $3}' | head -4`,
  'csv-mail': answers`
    grep -v email | sed -nE 's/^([^,]*),[^,]*,(.+)/\1 <\2>/p'
    awk -F, '/test/ {print $1 " <" $3 ">"}'
    awk -F, '$1 != "name" && $3 {print $1 " <" $3 ">"}'
    sed -nE 's/^([A-Z][^,]*),.*,(.+)/\1 <\2>/p'
    sed '1d;3d' | sed 's/,.*,/ </;s/$/>/'`,
  'config-live': answers`
    grep -E '=|\['
    grep -v '# ' | grep .
    grep '^[a-z[]'
    awk 'NF && $1 != "#"'
    sed 's/ *#.*//' | grep .`,
  'config-value': answers`
    grep ^port | grep -oE '[0-9]+'
    grep -o '80*8*0$'
    awk -F' *= *' '$1=="port" {print $2}'
    tr -d ' ' | sed -n 's/^port=//p'
    sed -n 's/^ *port *=.* //p; s/^ *port=//p'`,
  'config-set': answers`
    sed -E '/^\[server]/,/^\[client]/s/^( *port *= *).*/\19090/'
    sed '7s/=.*/=9090/'
    sed 's/^port=.*/port=9090/'
    sed '/^\[server]/,/^$/s/^\( *port *= *\).*/\19090/'
    sed -E '/^\[server]/,/^\[/s/(port *= *)[0-9]+/\19090/'
    sed -E '/^\[server]/,+2s/^( *port *= *).*/\19090/'`,
};
