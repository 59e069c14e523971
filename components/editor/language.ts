import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { r, rLanguage } from 'codemirror-lang-r';

const tints = HighlightStyle.define([
  { tag: tags.comment, class: 'tint-comment' },
  { tag: tags.string, class: 'tint-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], class: 'tint-number' },
  { tag: tags.keyword, class: 'tint-keyword' },
  { tag: tags.operator, class: 'tint-operator' },
]);

export function rSupport(): Extension {
  return [r(), rLanguage.data.of({ indentOnInput: /^\s*[})]$/ }), syntaxHighlighting(tints)];
}
