import type { ImcMessage, RunPhase } from '../messages/message.js';
import type { Outcome } from '../tables/effect.js';

/** A message that the mod turned away before it reached the queue. */
export interface RejectedOnArrival {
  readonly status: 'ERROR';
  readonly code: 'no-space' | 'bad-payload' | 'parse' | 'bad-key';
  /** For `parse`: where in the message's text, counting from 1. */
  readonly column?: number;
}

/** A message with a fault in its fields. */
export interface RejectedField {
  readonly status: 'ERROR';
  readonly ran: RunPhase;
  readonly code: 'bad-type' | 'bad-value';
  /** A dotted path, such as `item.count`. */
  readonly field: string;
}

/**
 * What became of one message. The mod logs OK, WARN (nothing matched), FAIL (refused) and ERROR
 * (malformed). It says nothing of an unknown key (IGNORED) or of a message sent too late (LOST).
 */
export type MessageResult = { readonly reason: string; readonly hint?: string } & (
  | (Outcome & { readonly ran: RunPhase; readonly message: ImcMessage })
  | RejectedOnArrival
  | RejectedField
  | { readonly status: 'IGNORED' | 'LOST' }
);

export type MessageStatus = MessageResult['status'];
