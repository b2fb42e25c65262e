/** Language tags, such as `zh-Hans`. */

function localeOf(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    // A browser passes on what its system says, such as `en-US@posix`.
    return undefined;
  }
}

/**
 * The first of the browser's languages that is offered, or else the first that is offered. The script must agree,
 * so `zh-CN` gets `zh-Hans`, and `zh-TW` does not.
 */
export function bestLanguage(preferred: readonly string[], offered: readonly string[]): string {
  for (const wish of preferred.map(localeOf)) {
    const alike = offered.filter((tag) => {
      const { language, script } = localeOf(tag)!;
      return language === wish?.language && script === wish.script;
    });
    if (alike.length > 0) return alike.find((tag) => localeOf(tag)!.region === wish!.region) ?? alike[0];
  }
  return offered[0];
}

/** A language's name for itself, which its readers can find in a page that they cannot read. */
export function nameOfLanguage(tag: string): string {
  return tag.startsWith('en') ? 'English' : new Intl.DisplayNames(tag, { type: 'language' }).of(tag)!;
}
