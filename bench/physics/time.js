/** The processor time, in milliseconds, of doing a job `count` times. Collecting its garbage is included. */
export function cpuTime(job, count) {
  const start = process.cpuUsage();
  for (let i = 0; i < count; i++) job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
