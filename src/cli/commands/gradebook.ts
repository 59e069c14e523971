import { runGradebook } from '../../gradebook/command.ts';
import { withClient, type Command } from '../command.ts';

export const gradebook: Command = {
  summary: 'Regrade exported progress files into CSV',

  async run(args, host) {
    const needsCourse = args.length > 0 && !args.includes('--help') && !args.includes('-h');
    const exercises = needsCourse ? await host.exercises() : [];
    return withClient(host, (client) => runGradebook(args, { exercises, client }));
  },
};
