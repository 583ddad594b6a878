import type { Command } from 'commander';
import type { Finish } from '../terminal.js';

export function defineSurvey(root: Command, finish: Finish): void {
  void [root, finish];
}
