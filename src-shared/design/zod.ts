import * as z from 'zod';

// Zod would compile validators with eval, which the window's content security policy forbids.
z.config({ jitless: true });

export { z };
