import type { JSX } from 'preact';
import { Action } from '../console/Toolbar.tsx';
import { messageOf, onDemand } from '../engine/on-demand.ts';
import { siteUrl } from '../site-url.ts';
import type { Program } from './program.ts';

interface OpenInPlaygroundProps {
  program: Program;
  onTrouble(message: string): void;
}

export function OpenInPlayground({ program, onTrouble }: OpenInPlaygroundProps): JSX.Element {
  async function open(): Promise<void> {
    try {
      onTrouble('');
      const { encodeLink } = await onDemand('The playground', import('../playground/link.ts'));
      location.assign(`${siteUrl('playground/')}#${await encodeLink(program)}`);
    } catch (error) {
      onTrouble(messageOf(error));
    }
  }
  return (
    <Action look="quiet" onPress={open}>
      Open in playground
    </Action>
  );
}
