/** How the owner runs one of Herald's commands: through npm in a clone, and by its own name once installed. */
export function invocation(command: string): string {
  return `${process.env.npm_package_name === 'mc-herald' ? 'npm run herald' : 'herald'} ${command}`;
}
