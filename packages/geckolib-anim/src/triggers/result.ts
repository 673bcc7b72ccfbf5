/** Why a trigger or a stop never arrived at its instance. */
export type DropReason = 'unknown-entity' | 'not-registered' | 'no-controller-name';

/** Why it arrived, but nothing will be seen of it. */
export type IgnoreReason =
  | 'unknown-controller'
  | 'unknown-trigger'
  | 'unknown-animation'
  | 'already-playing'
  | 'equals-current-chain'
  | 'not-triggered';

/** What became of a trigger or a stop. The game itself never says. */
export type TriggerResult =
  | { readonly outcome: 'reached'; readonly controller: string }
  | {
      readonly outcome: 'ignored';
      readonly reason: IgnoreReason;
      readonly message: string;
      /** The controller that ignored it, if it got that far. */
      readonly controller?: string;
    }
  | { readonly outcome: 'dropped'; readonly reason: DropReason; readonly message: string };

export function ignored(reason: IgnoreReason, message: string, controller?: string): TriggerResult {
  return { outcome: 'ignored', reason, message, ...(controller !== undefined && { controller }) };
}

export function dropped(reason: DropReason, message: string): TriggerResult {
  return { outcome: 'dropped', reason, message };
}
