import type { JSX } from 'preact';
import { messageOf } from '../../interpreter/message-of.ts';
import { Action } from '../console/Toolbar.tsx';
import { linkTo } from '../playground/link-to.ts';
import type { Program } from './program.ts';

interface OpenInPlaygroundProps {
  program: Program;
  onTrouble(message: string): void;
}

export function OpenInPlayground({ program, onTrouble }: OpenInPlaygroundProps): JSX.Element {
  async function open(): Promise<void> {
    try {
      onTrouble('');
      location.assign(await linkTo(program));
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
