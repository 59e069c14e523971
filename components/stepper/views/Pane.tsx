import type { ComponentChildren, JSX } from 'preact';

interface PaneProps {
  name: 'code' | 'picture' | 'stack' | 'output';
  title: string;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Pane({ name, title, tools, children }: PaneProps): JSX.Element {
  return (
    <div class={`stepper-pane stepper-pane-${name}`}>
      <div class="stepper-pane-head">
        <span class="stepper-pane-title">{title}</span>
        {tools}
      </div>
      {children}
    </div>
  );
}

/** What a scrolling area needs so that the keyboard and screen readers can reach it. */
export function scrollable(label: string): { role: 'group'; tabIndex: 0; 'aria-label': string } {
  return { role: 'group', tabIndex: 0, 'aria-label': label };
}

export function FoldButton(props: {
  what: string;
  unfolded: boolean;
  onToggle: () => void;
}): JSX.Element {
  return (
    <button type="button" class="stepper-tool" onClick={props.onToggle}>
      {props.unfolded ? 'Fold' : 'Show all'}
      <span class="sr-only"> {props.what}</span>
    </button>
  );
}
