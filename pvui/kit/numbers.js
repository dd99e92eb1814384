// Arithmetic and wording that every component uses. Nothing here touches the page.

export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** From `from` at a share of 0 to `to` at 1. */
export const mix = (from, to, share) => from * (1 - share) + to * share;

// Math.min(...values) would overflow the stack on a long record.
export const lowest = (values) => values.reduce((a, b) => Math.min(a, b));
export const highest = (values) => values.reduce((a, b) => Math.max(a, b));

/** The numbers that `packed` in components.py sent. */
export function unpacked(text, Kind = Float64Array) {
  return new Kind(Uint8Array.from(atob(text), (character) => character.charCodeAt(0)).buffer);
}

/** Significant digits, but never fewer than the whole part has, as pvcore's `rounded` gives. */
export function rounded(value, locale, digits = 3) {
  const whole = Math.abs(value) >= 10 ** (digits - 1);
  return value.toLocaleString(
    locale,
    whole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  );
}

/** Round values from `low` to `high`, at most about `count` steps apart. */
export function ticks(low, high, count) {
  const least = (high - low) / count || 1;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * [1, 2, 5, 10].find((multiple) => multiple * decade >= least);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** A template with its {fields} filled. In Arabic each value is isolated, to keep its own direction. */
export function fill(template, values) {
  const [open, close] = /\p{Script=Arabic}/u.test(template) ? ["\u2066", "\u2069"] : ["", ""];
  return template.replace(/\{(\w+)\}/g, (_, name) => open + values[name] + close);
}

/** The template for a count, among those that `plural_forms` sent. Round the count as it is to be shown. */
export const formFor = (forms, count) => forms[new Intl.PluralRules(forms.language).select(count)];
