import { ensureDisplay, hostKind } from './hosts.ts';

export default async function setUp() {
  console.log(`Scenarios run in: ${hostKind()}`);
  return hostKind() === 'Chromium' ? undefined : ensureDisplay();
}
