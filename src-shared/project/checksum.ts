import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/** SHA-256 in hexadecimal, as sha256sum prints it. */
export const checksum = (bytes: Uint8Array): string => bytesToHex(sha256(bytes));
