/** The texts of `index.html`. The build puts them there, because they are needed when no code runs. */
import { msg } from '../../engine/message.ts';

export const PAGE_TITLE = msg`Leftmost: a POSIX regex playground`;

export const WITHOUT_FILES = msg`Leftmost could not load its files. Reload the page. A sandboxed frame may need \`allow-same-origin\`.`;

export const WITHOUT_SCRIPT = msg`Leftmost runs in your browser, and needs JavaScript.`;
