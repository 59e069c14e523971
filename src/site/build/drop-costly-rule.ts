interface StyleRule {
  selector: string;
  remove(): void;
}

/**
 * A PostCSS plugin. One of Starlight's rules, for list items that end in a script, makes Chromium
 * restyle the whole lesson whenever a widget changes. Lessons have no such lists.
 */
export const dropCostlyRule = {
  postcssPlugin: 'drop-costly-rule',
  Rule(rule: StyleRule): void {
    if (/:has\(~\s*script/.test(rule.selector)) rule.remove();
  },
};
